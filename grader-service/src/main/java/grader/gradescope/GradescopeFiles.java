package grader.gradescope;

import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.text.BadInput;
import grader.text.Folding;
import java.util.Comparator;
import java.util.Locale;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The two JSON files of a run on Gradescope. */
public final class GradescopeFiles {
    private static final Text NEEDS_REVIEW = new Text(
            "This is the score so far: a person must look at the parts marked with a question mark.",
            "Note provisoire : une personne doit examiner les parties marquées d’un point d’interrogation.");
    private static final Text UNREADABLE = new Text("The answer could not be read.", "La réponse est illisible.");
    private static final Text AT_LINE = new Text("Line {0}: {1}", "Ligne {0} : {1}");
    private static final Text NO_USER = new Text("it gives no `users[].email`", "il ne donne pas de `users[].email`");

    /** When students see a test's score and output. */
    public enum Visibility {
        VISIBLE,
        AFTER_DUE_DATE,
        AFTER_PUBLISHED,
        HIDDEN;

        String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private GradescopeFiles() {}

    /** The content of results.json. Every output is declared as text, since it may quote the student. */
    public static String results(Result result, Visibility visibility, Tongue tongue) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("score", result.score());
        json.put("output", remark(result.status()).in(tongue));
        json.put("output_format", "text");
        json.put("test_output_format", "text");
        json.put("test_name_format", "text");
        json.put("visibility", visibility.spelling());
        ArrayNode tests = json.putArray("tests");
        for (Check check : result.checks()) {
            Integer line = check.column() == null ? check.line() : null;
            tests.addObject()
                    .put(
                            "name",
                            (check.verdict() == Verdict.NEEDS_REVIEW ? "? " : "")
                                    + check.name().in(tongue))
                    .put("score", check.score())
                    .put("max_score", check.maxScore())
                    .put("status", check.verdict() == Verdict.RIGHT ? "passed" : "failed")
                    .put("output", (line == null ? check.message() : AT_LINE.with(line, check.message())).in(tongue))
                    .put(
                            "visibility",
                            (check.hidden() && visibility != Visibility.HIDDEN
                                            ? Visibility.AFTER_PUBLISHED
                                            : visibility)
                                    .spelling());
        }
        return json.toPrettyString() + "\n";
    }

    /** The address of the student, in lower case, from submission_metadata.json. A team has that of its first member. */
    public static String student(String name, byte[] metadata) {
        try {
            return JsonMapper.shared()
                    .readTree(metadata)
                    .path("users")
                    .valueStream()
                    .map(user -> Folding.id(user.path("email").asString("")))
                    .filter(email -> !email.isEmpty())
                    .min(Comparator.naturalOrder())
                    .orElseThrow(() -> new BadInput(name, NO_USER));
        } catch (JacksonException notJson) {
            throw new BadInput(name, NO_USER);
        }
    }

    private static Text remark(Status status) {
        return switch (status) {
            case GRADED -> Text.of("");
            case NEEDS_REVIEW -> NEEDS_REVIEW;
            case UNREADABLE -> UNREADABLE;
        };
    }
}
