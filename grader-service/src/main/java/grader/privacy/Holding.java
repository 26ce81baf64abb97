package grader.privacy;

import java.util.List;
import java.util.Set;

/**
 * A table with rows about a person in a course. Export and erasure both go by this list, and a test fails if a table
 * that leads to an account is missing from it.
 *
 * @param jsonColumns those whose text is JSON
 */
record Holding(String table, Tie tie, Set<String> jsonColumns) {
    private static final String OF_COURSE = "(select id from assignment where course_id = :course)";
    private static final String EXERCISES =
            "(select id from assigned_exercise where assignment_id in " + OF_COURSE + ")";
    private static final String OWN_SUBMISSIONS = "author_id = :account and assigned_exercise_id in " + EXERCISES;
    private static final String NAMED_EXERCISE = """
            (select a.slug from assignment a join assigned_exercise e on e.assignment_id = a.id
             where e.id = t.assigned_exercise_id) as assignment,
            (select e.exercise_id from assigned_exercise e where e.id = t.assigned_exercise_id) as exercise,
            """;

    /** How a row leads to the person and the course, and the columns that say in words where it belongs. */
    enum Tie {
        COURSE("account_id = :account and course_id = :course", ""),
        ASSIGNMENT(
                "account_id = :account and assignment_id in " + OF_COURSE,
                "(select a.slug from assignment a where a.id = t.assignment_id) as assignment,"),
        EXERCISE("account_id = :account and assigned_exercise_id in " + EXERCISES, NAMED_EXERCISE),
        AUTHOR(OWN_SUBMISSIONS, NAMED_EXERCISE),
        SUBMISSION("submission_id in (select id from submission where " + OWN_SUBMISSIONS + ")", ""),
        USERNAME("student = :username and course_id = :course", "");

        private final String condition;
        private final String labels;

        Tie(String condition, String labels) {
            this.condition = condition;
            this.labels = labels;
        }
    }

    /** In the order of deletion: a row comes before those that it refers to. */
    static final List<Holding> ALL = List.of(
            of("mark_note", Tie.SUBMISSION),
            of("second_look", Tie.SUBMISSION),
            of("result", Tie.SUBMISSION, "detail", "mark_comment"),
            of("submission", Tie.AUTHOR, "answer"),
            of("draft", Tie.EXERCISE, "content"),
            of("practice_variant", Tie.EXERCISE),
            of("score_override", Tie.EXERCISE),
            of("sitting", Tie.ASSIGNMENT),
            of("extension", Tie.ASSIGNMENT),
            of("audit_entry", Tie.USERNAME),
            of("former_member", Tie.COURSE),
            of("enrolment", Tie.COURSE));

    /** The tables that belong to no course, and go with the account itself. */
    static final List<String> OF_ACCOUNT = List.of("api_token", "provider_identity", "account_link", "wrong_codes");

    private static Holding of(String table, Tie tie, String... jsonColumns) {
        return new Holding(table, tie, Set.of(jsonColumns));
    }

    String select() {
        return "select " + tie.labels + " t.* from " + table + " t where " + tie.condition;
    }

    String delete() {
        return "delete from " + table + " where " + tie.condition;
    }
}
