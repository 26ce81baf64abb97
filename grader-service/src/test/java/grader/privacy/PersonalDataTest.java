package grader.privacy;

import static grader.server.People.route;
import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Secrets;
import grader.course.Role;
import grader.server.FormClient;
import grader.server.People;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class PersonalDataTest {
    record Reference(String source, String target) {}

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final String route = route(course, student.username());
    private final JdbcClient database = TestService.bean(JdbcClient.class);

    @Test
    void everyTableThatLeadsToAnAccountIsErasedAndBeforeThoseThatItRefersTo() {
        List<String> covered = Stream.of(
                        Holding.ALL.stream().map(Holding::table).toList(), Holding.OF_ACCOUNT, List.of("account"))
                .flatMap(List::stream)
                .toList();
        List<Reference> references = database.sql("""
                        select lower(s.table_name) as source, lower(t.table_name) as target
                        from information_schema.referential_constraints r
                        join information_schema.table_constraints s on s.constraint_name = r.constraint_name
                        join information_schema.table_constraints t on t.constraint_name = r.unique_constraint_name
                        """).query(Reference.class).list();

        assertThat(references).contains(new Reference("result", "submission"));
        assertThat(references)
                .filteredOn(each -> covered.contains(each.target()))
                .allSatisfy(each -> assertThat(covered)
                        .as("the tables in Holding")
                        .containsSubsequence(each.source(), each.target()));
        assertThat(database.sql("""
                        select lower(table_name) from information_schema.columns
                        where lower(column_name) in ('account_id', 'author_id', 'submission_id', 'student')
                        """).query(String.class).list()).isSubsetOf(covered);
    }

    @Test
    void anExportHoldsThePersonsWorkInThisCourseAndNothingElse() {
        String answer = TestCourse.RIGHT + "é\0";
        student.rest().graded(course.submissionsRoute(), answer);
        TestCourse other = new TestCourse();
        other.enrol(student, Role.STUDENT);
        student.rest().graded(other.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);
        course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);

        Reply export = instructor.rest().get(route + "/export");

        assertThat(export.header("Content-Disposition")).startsWith("attachment");
        assertThat(export.json().get("submission").findValuesAsString("answer")).containsExactly(answer);
        assertThat(export.at("/submission/0/exercise")).isEqualTo("sign-power2");
        assertThat(Instant.parse(export.at("/submission/0/received_at"))).isBefore(TestClock.now());
        assertThat(export.json().get("result")).hasSize(1);
        assertThat(export.body()).doesNotContain("bcrypt", Secrets.digest(student.token()));
        assertThat(instructor
                        .rest()
                        .get(route(course, other.enrol(Role.STUDENT).username()) + "/export")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void erasureLeavesTheUsernameInNoTable() {
        student.rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        FormClient browser = student.signedIn();
        instructor.rest().send("POST", route + "/link", "");
        TestCourse.Member classmate = course.enrol(Role.STUDENT);
        String kept = classmate
                .rest()
                .graded(course.submissionsRoute(), TestCourse.RIGHT)
                .at("/id");

        assertThat(instructor.rest().send("POST", route + "/erase", "").status())
                .isEqualTo(204);

        assertThat(People.signedInAs(browser)).isEmpty();
        assertThat(classmate.rest().whenGraded(kept).at("/result/score")).isEqualTo("3");
        for (String table : database.sql(
                        "select table_name from information_schema.tables where lower(table_schema) = 'public'")
                .query(String.class)
                .list()) {
            assertThat(database.sql("select * from \"" + table + "\"").query().listOfRows())
                    .as(table)
                    .noneMatch(row -> row.containsValue(student.username()));
        }
    }

    @Test
    void aFormerMemberIsErasedFromOneCourseAndKeepsAnother() {
        TestCourse other = new TestCourse();
        other.enrol(student, Role.STUDENT);
        student.rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        String kept = student.rest()
                .graded(other.submissionsRoute(), TestCourse.RIGHT)
                .at("/id");
        instructor.rest().send("DELETE", route, "");

        assertThat(instructor.rest().send("POST", route + "/erase", "").status())
                .isEqualTo(204);

        assertThat(student.rest().get("/api/v1/submissions").at("/total")).isEqualTo("1");
        assertThat(student.rest().whenGraded(kept).at("/result/score")).isEqualTo("3");
        assertThat(instructor.rest().get(route + "/export").status()).isEqualTo(404);
        assertThat(instructor
                        .rest()
                        .send("POST", route(course, instructor.username()) + "/erase", "")
                        .problem(409))
                .contains("staff");
    }
}
