package grader.assignment;

import grader.course.Course;
import grader.course.Policy;
import grader.lang.source.Text;
import grader.web.JsonRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The body of a PUT, which changes only what it gives. */
final class AssignmentBody {
    private static final String EXAM = "exam";
    private static final String EXAM_FILE = "examFile";
    /** Ignored, so that what was read can be sent back. */
    private static final List<String> READ_ONLY = List.of("id", "timeZone", "releasedAt");

    private static final List<String> POLICY =
            List.copyOf(PolicyFields.typed(Policy.PRACTICE, ZoneOffset.UTC).keySet());
    private static final Text NO_LIST = new Text("`{0}` must be a list.", "`{0}` doit être une liste.");
    private static final Text NO_IDS = new Text("`uses` must list ids.", "`uses` doit énumérer des identifiants.");
    private static final Text NO_BOOLEAN = new Text("`practice` is true or false.", "`practice` vaut true ou false.");
    private static final Text ONE_SOURCE = new Text(
            "Give only one of `exercises`, `exam` and `examFile`.",
            "Ne donnez qu’une clé parmi `exercises`, `exam` et `examFile`.");

    private final JsonNode body;

    AssignmentBody(HttpServletRequest request) {
        List<String> keys = Stream.of(
                        List.of(Proposal.TITLE, Assignments.DISCARD_DRAFTS, Row.LIST, EXAM, EXAM_FILE),
                        POLICY,
                        READ_ONLY)
                .flatMap(List::stream)
                .toList();
        body = JsonRequest.read(request, 2, keys);
        if (Stream.of(Row.LIST, EXAM, EXAM_FILE).filter(body::has).count() > 1) {
            throw JsonRequest.invalid(ONE_SOURCE);
        }
        if (!Set.of("", "true", "false").contains(JsonRequest.typed(body, PolicyFields.PRACTICE))) {
            throw JsonRequest.invalid(NO_BOOLEAN);
        }
    }

    Optional<ExamImport.Imported> exam(ExamImport exams, Course course) {
        if (body.has(EXAM)) {
            return Optional.of(exams.shipped(course, JsonRequest.typed(body, EXAM)));
        }
        return body.has(EXAM_FILE)
                ? Optional.of(exams.read(course, EXAM, JsonRequest.typed(body, EXAM_FILE)))
                : Optional.empty();
    }

    /** What the body gives, over what is stored. */
    Proposal over(Optional<Plan> stored, String firstTitle, Optional<List<Row>> imported, ZoneId zone) {
        Map<String, String> typed = new HashMap<>();
        typed.put(Proposal.TITLE, stored.map(Plan::title).orElse(firstTitle));
        stored.ifPresent(plan -> typed.putAll(PolicyFields.typed(plan.policy(), zone)));
        Stream.concat(Stream.of(Proposal.TITLE, Assignments.DISCARD_DRAFTS), POLICY.stream())
                .filter(body::has)
                .forEach(key -> typed.put(key, JsonRequest.typed(body, key)));
        List<Row> rows = body.has(Row.LIST)
                ? list(body, Row.LIST).stream().map(AssignmentBody::row).toList()
                : imported.or(() -> stored.map(Plan::rows)).orElse(List.of());
        return Proposal.of(typed, rows);
    }

    private static Row row(JsonNode node) {
        JsonNode item = JsonRequest.object(node, List.of("exercise", "question", "points", "uses"));
        List<JsonNode> uses = list(item, "uses");
        if (!uses.stream().allMatch(JsonNode::isString)) {
            throw JsonRequest.invalid(NO_IDS);
        }
        return new Row(
                JsonRequest.typed(item, "exercise"),
                JsonRequest.typed(item, "question"),
                JsonRequest.typed(item, "points"),
                uses.stream().map(JsonNode::asString).collect(Collectors.joining(" ")));
    }

    private static List<JsonNode> list(JsonNode object, String key) {
        if (object.hasNonNull(key) && !object.path(key).isArray()) {
            throw JsonRequest.invalid(NO_LIST.with(key));
        }
        return object.path(key).valueStream().toList();
    }
}
