package grader.exam;

import grader.exercise.Keys;
import grader.grading.Exercise;
import grader.grading.Task;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An exam whose exercises have been checked. Immutable, and safe to use from many threads. */
public final class Exam {
    private static final String EXERCISES = "exercises";
    private static final int MOST_QUESTIONS = 200;
    private static final Pattern LABEL = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{1,2})?[a-z]?");

    private final String id;
    private final Text title;
    private final List<Entry> entries;
    private final boolean isOneExercise;

    /**
     * One question.
     *
     * @param label its number, such as {@code 9} or {@code 2b}
     * @param uses the earlier questions whose answers this one may build on
     */
    public record Entry(String label, Exercise exercise, BigDecimal points, List<String> uses) {
        public Task taskFor(String student, String courseSecret) {
            return exercise.taskFor(student, courseSecret).worth(points);
        }
    }

    private Exam(String id, Text title, List<Entry> entries, boolean isOneExercise) {
        this.isOneExercise = isOneExercise;
        this.id = id;
        this.title = title;
        this.entries = List.copyOf(entries);
    }

    /** Throws a {@link BrokenExercise} that names the file and the key for any mistake of the author's. */
    public static Exam load(ExamFiles files) {
        Keys keys = files.keys();
        keys.allowOnly(Set.of("title", EXERCISES));
        List<Keys> listed = keys.mappings(EXERCISES);
        if (listed.size() > MOST_QUESTIONS) {
            throw keys.broken(EXERCISES, "lists more than " + MOST_QUESTIONS);
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Keys item : listed) {
            Entry entry = entry(files, item, entries.keySet());
            entries.put(entry.label(), entry);
        }
        return new Exam(files.id(), keys.translated("title"), List.copyOf(entries.values()), false);
    }

    /** An exam of these questions, of which there is one at least. */
    public static Exam of(String id, List<Entry> entries) {
        return new Exam(id, Text.of(id), entries, entries.size() == 1);
    }

    /** Whether a question may have this number. */
    public static boolean isLabel(String label) {
        return LABEL.matcher(label).matches();
    }

    /** An exercise on its own. Its answer is a whole file, which is not cut at headings. */
    public static Exam of(Exercise exercise) {
        Entry only = new Entry("1", exercise, exercise.points(), List.of());
        return new Exam(exercise.id(), exercise.title(), List.of(only), true);
    }

    private static Entry entry(ExamFiles files, Keys keys, Set<String> earlier) {
        keys.allowOnly(Set.of("exercise", "points", "question", "uses"));
        String name = keys.text("exercise");
        Exercise exercise = Exercise.load(files.exercises()
                .apply(name)
                .orElseThrow(() ->
                        keys.broken("exercise", "names `" + name + "`, which is no folder or id of an exercise")));
        String label = keys.has("question") ? keys.text("question") : Integer.toString(earlier.size() + 1);
        if (!isLabel(label) || earlier.contains(label)) {
            throw keys.broken("question", "must be a number of its own, such as 9, 2b or 1.3, not `" + label + "`");
        }
        BigDecimal points = keys.has("points") ? keys.points("points") : exercise.points();
        if (points.signum() == 0) {
            throw keys.broken("points", "must be more than 0");
        }
        List<String> uses = keys.has("uses") ? keys.texts("uses") : List.of();
        if (!earlier.containsAll(uses)) {
            throw keys.broken("uses", "must list earlier questions");
        }
        return new Entry(label, exercise, points, uses);
    }

    public String id() {
        return id;
    }

    public Text title() {
        return title;
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Marks a student's files: one script with headings, a file for each question, or a mixture. */
    public ExamResult grade(List<AnswerFile> files, String student, String courseSecret) {
        Marking marking = new Marking(this, student, courseSecret);
        return isOneExercise ? new SoleMarking(this, marking).mark(files) : marking.mark(files);
    }

    /** Whether a file of this name would be taken for the answer to one of the questions. */
    public boolean isNamedBy(String path) {
        return FileNames.entryOf(path, entries).isPresent();
    }

    public BigDecimal points() {
        return entries.stream().map(Entry::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
