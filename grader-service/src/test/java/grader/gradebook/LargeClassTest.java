package grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import jakarta.persistence.EntityManagerFactory;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class LargeClassTest {
    private static final int STUDENTS = 2400;
    private static final int EXERCISES = 20;

    private final JdbcClient database = TestService.bean(JdbcClient.class);
    private final TestCourse course = new TestCourse();
    private final RestClient staff = course.enrol(Role.INSTRUCTOR).rest();
    private final String export = "/api/v1" + course.assignmentPage() + "/grades.csv";

    @Test
    void aGradebookTakesTheSameQueriesForAnyClass() {
        String model = course.enrol(Role.STUDENT)
                .rest()
                .graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2)
                .at("/id");
        long forOne = queriesOfExport();
        for (int i = 1; i < EXERCISES; i++) {
            course.assign(TestCourse.privateExercise());
        }
        copyForEveryStudentAndExercise(UUID.fromString(model));

        assertThat(queriesOfExport()).isPositive().isEqualTo(forOne);
        assertThat(staff.get(export).body().lines())
                .filteredOn(row -> row.contains(",40,60,graded,"))
                .hasSize(STUDENTS);
    }

    /** The fewest of some tries, since jobs query the same database meanwhile. */
    private long queriesOfExport() {
        Statistics statistics = TestService.bean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.setStatisticsEnabled(true);
        long fewest = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 3; attempt++) {
            long before = statistics.getPrepareStatementCount();
            assertThat(staff.get(export).status()).isEqualTo(200);
            fewest = Math.min(fewest, statistics.getPrepareStatementCount() - before);
        }
        statistics.setStatisticsEnabled(false);
        return fewest;
    }

    private void copyForEveryStudentAndExercise(UUID model) {
        Map<String, Object> values =
                Map.of("course", course.slug(), "names", course.slug() + "-%", "students", STUDENTS, "model", model);
        Stream.of("""
                insert into account (username, password_hash, name, email, administrator)
                select concat(cast(:course as varchar), '-', x), '{bcrypt}', '', '', false from system_range(1, :students)
                """, """
                insert into enrolment (course_id, account_id, role)
                select c.id, a.id, 'STUDENT' from course c, account a where c.slug = :course and a.username like :names
                """, """
                insert into submission (id, author_id, assigned_exercise_id, exercise_version_id, variant, answer, channel, received_at)
                select random_uuid(), a.id, e.id, m.exercise_version_id, 0, m.answer, m.channel, m.received_at
                from submission m join assigned_exercise own on own.id = m.assigned_exercise_id
                join assigned_exercise e on e.assignment_id = own.assignment_id, account a
                where m.id = :model and a.username like :names
                """, """
                insert into result (submission_id, revision, exercise_version_id, grader_fault, status, score, points, detail, graded_at)
                select s.id, 1, s.exercise_version_id, false, 'GRADED', 2, 3, '{}', s.received_at
                from account a join submission s on s.author_id = a.id where a.username like :names
                """)
                .forEach(sql -> database.sql(sql).params(values).update());
    }
}
