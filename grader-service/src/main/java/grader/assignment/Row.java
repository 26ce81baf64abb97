package grader.assignment;

import grader.exam.Exam;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.web.FormFields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An {@link Item} as it was typed. Its fields are numbered from 1: {@code exercise.1}, {@code points.1} and so on. */
record Row(String exercise, String question, String points, String uses) {
    static final String LIST = "exercises";
    static final int MOST = 200;

    private static final BigDecimal MOST_POINTS = BigDecimal.valueOf(10_000);
    private static final Text HOW_MANY =
            new Text("An assignment has from 1 to {0} exercises.", "Un devoir a de 1 à {0} exercices.").with(MOST);
    private static final Text UNKNOWN =
            new Text("The course has no exercise `{0}`.", "Le cours n’a pas d’exercice `{0}`.");
    private static final Text TWICE = new Text("`{0}` is listed twice.", "`{0}` figure deux fois.");
    private static final Text NO_NUMBER = new Text(
            "A number of its own, such as 9, 2b or 1.3.", "Un numéro qui lui soit propre, comme 9, 2b ou 1.3.");
    private static final Text ZERO = new Text("More than 0.", "Plus de 0.");
    private static final Text NOT_EARLIER = new Text(
            "`{0}` is not the id of an exercise that comes before this one.",
            "`{0}` n’est pas l’identifiant d’un exercice placé avant celui-ci.");

    static List<Row> in(Map<String, String> typed) {
        List<Row> rows = new ArrayList<>();
        for (int number = 1; typed.containsKey("exercise." + number); number++) {
            rows.add(new Row(
                    typed.getOrDefault("exercise." + number, ""),
                    typed.getOrDefault("question." + number, ""),
                    typed.getOrDefault("points." + number, ""),
                    typed.getOrDefault("uses." + number, "")));
        }
        return rows;
    }

    static Map<String, String> fieldsOf(List<Row> rows) {
        Map<String, String> typed = new HashMap<>();
        for (int number = 1; number <= rows.size(); number++) {
            Row row = rows.get(number - 1);
            typed.put("exercise." + number, row.exercise());
            typed.put("question." + number, row.question());
            typed.put("points." + number, row.points());
            typed.put("uses." + number, row.uses());
        }
        return typed;
    }

    /**
     * Reads the rows, and tells their fields what is wrong with them.
     *
     * @param known the ids of the exercises that the course may use
     */
    static List<Item> read(List<Row> rows, Set<String> known, FormFields fields) {
        if (rows.isEmpty() || rows.size() > MOST) {
            fields.reject(LIST, HOW_MANY);
            return List.of();
        }
        List<Item> items = new ArrayList<>();
        Set<String> earlier = new HashSet<>();
        Set<String> labels = new HashSet<>();
        for (Row row : rows) {
            int number = items.size() + 1;
            Optional<BigDecimal> points = fields.points("points." + number, MOST_POINTS);
            if (points.isPresent() && points.get().signum() == 0) {
                fields.reject("points." + number, ZERO);
            }
            String label = row.question().isBlank()
                    ? Integer.toString(number)
                    : row.question().strip();
            if (!Exam.isLabel(label) || !labels.add(label)) {
                fields.reject("question." + number, NO_NUMBER);
            }
            List<String> uses = row.usedIds();
            uses.stream()
                    .filter(used -> !earlier.contains(used))
                    .forEach(used -> fields.reject("uses." + number, NOT_EARLIER.with(Excerpt.of(used))));
            if (!known.contains(row.exercise())) {
                fields.reject("exercise." + number, UNKNOWN.with(Excerpt.of(row.exercise())));
            } else if (!earlier.add(row.exercise())) {
                fields.reject("exercise." + number, TWICE.with(row.exercise()));
            }
            items.add(new Item(row.exercise(), Item.unlessPlace(label, number), points.orElse(null), uses));
        }
        return items;
    }

    private List<String> usedIds() {
        return Stream.of(uses.split("[\\s,;]+", -1))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }
}
