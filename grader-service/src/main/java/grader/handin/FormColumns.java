package grader.handin;

import grader.roster.Roster;
import grader.roster.Trait;
import grader.sheet.Cells;
import grader.text.Folding;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Tells the columns of a form that students filled in from those that the form's system added. */
final class FormColumns {
    private static final List<String> TIMES = List.of(
            "completiontime",
            "heuredefin",
            "timestamp",
            "horodateur",
            "horodatage",
            "submitted",
            "submittedat",
            "submittedon",
            "completed",
            "termine",
            "date",
            "time");
    private static final Set<String> NO_ANSWERS = Set.of(
            "starttime",
            "heurededebut",
            "lastmodifiedtime",
            "heuredeladernieremodification",
            "started",
            "startedon",
            "commence",
            "commencele",
            "timetaken",
            "tempsutilise",
            "duration",
            "duree",
            "state",
            "status",
            "etat",
            "statut",
            "score",
            "totalscore",
            "scoretotal",
            "totalpoints",
            "totaldespoints",
            "quizfeedback",
            "gradepostedtime",
            "section",
            "sectionid",
            "sectionsisid",
            "institution",
            "department",
            "departement",
            "attempt",
            "ncorrect",
            "nincorrect");

    /** Microsoft's and Google's quizzes repeat each question's heading, for its points and its feedback. */
    private static final Pattern ABOUT_QUESTION = Pattern.compile(
            "(?is)(?:points|feedback|commentaires?)\\h[-–]\\h(.*)|(.*)\\[(?:score|feedback|commentaires?)]");

    private static final Pattern MOODLE_RESPONSE = Pattern.compile("(?:response|reponse)\\d+");
    private static final Pattern MOODLE_GRADE_OR_KEY =
            Pattern.compile("(?:grade|note|question|rightanswer|reponsecorrecte)\\d+");
    private static final Pattern CANVAS_QUESTION_ID = Pattern.compile("^\\d+: ");
    private static final int LONGEST_NAME = 80;

    private final Roster roster;
    private final Set<String> foldedHeadings = new HashSet<>();
    private final boolean isMoodleQuiz;
    private final boolean isCanvasQuiz;
    private final OptionalInt time;

    FormColumns(Roster roster) {
        this.roster = roster;
        roster.headings().forEach(heading -> foldedHeadings.add(Folding.squeezed(heading)));
        this.isMoodleQuiz = foldedHeadings.stream().anyMatch(MOODLE_RESPONSE.asMatchPredicate());
        this.isCanvasQuiz = foldedHeadings.contains("ncorrect");
        this.time = TIMES.stream()
                .flatMapToInt(heading -> roster.column(heading).stream())
                .findFirst();
    }

    /** The column that says when a row was sent. */
    OptionalInt time() {
        return time;
    }

    /** The columns of answers, each with the name of the file that its cells count as. No two have one name. */
    Map<Integer, String> answers() {
        int width = roster.sheet().rows().stream().mapToInt(List::size).max().orElse(0);
        Map<Integer, String> answers = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        for (int column = 0; column < width; column++) {
            String heading = roster.sheet().cell(roster.headerRow(), column);
            if (holdsAnswers(heading)) {
                String name = fileName(heading);
                boolean isOwn = !name.isEmpty() && taken.add(name);
                answers.put(column, isOwn ? name : (name + " column " + (column + 1)).strip());
            }
        }
        return answers;
    }

    boolean meansNoAnswer(String cell) {
        return cell.isBlank() || (isMoodleQuiz && cell.equals("-"));
    }

    private boolean holdsAnswers(String heading) {
        String folded = Folding.squeezed(heading);
        boolean isKnown = Trait.isHeading(heading) || TIMES.contains(folded) || NO_ANSWERS.contains(folded);
        boolean isGradeOrKey =
                isMoodleQuiz && MOODLE_GRADE_OR_KEY.matcher(folded).matches();
        // Canvas heads the points of a question with their maximum.
        boolean isPoints = isCanvasQuiz && Cells.number(heading).isPresent();
        return !isKnown && !isGradeOrKey && !isPoints && !isAboutQuestion(heading);
    }

    private boolean isAboutQuestion(String heading) {
        Matcher about = ABOUT_QUESTION.matcher(heading);
        return about.matches()
                && foldedHeadings.contains(
                        Folding.squeezed(Objects.requireNonNullElse(about.group(1), about.group(2))));
    }

    private String fileName(String heading) {
        String own = isCanvasQuiz ? CANVAS_QUESTION_ID.matcher(heading).replaceFirst("") : heading;
        return StringUtils.left(own.replaceAll("[\\s/\\\\]+", " "), LONGEST_NAME);
    }
}
