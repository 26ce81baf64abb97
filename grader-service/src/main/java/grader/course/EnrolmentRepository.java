package grader.course;

import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

public interface EnrolmentRepository extends Repository<Enrolment, Long> {
    Enrolment save(Enrolment enrolment);

    void delete(Enrolment enrolment);

    @EntityGraph(attributePaths = {"course", "account"})
    Page<Enrolment> findByCourseOrderByRoleAscAccountUsername(Course course, Pageable page);

    int countByCourseAndRole(Course course, Role role);

    @EntityGraph(attributePaths = {"course", "account"})
    Optional<Enrolment> findByCourseAndAccountUsername(Course course, String username);

    @EntityGraph(attributePaths = {"course", "account"})
    Optional<Enrolment> findByCourseSlugAndAccountId(String courseSlug, long accountId);

    @EntityGraph(attributePaths = {"course", "account"})
    Page<Enrolment> findByAccountIdOrderByCourseSlug(long accountId, Pageable page);

    @EntityGraph(attributePaths = {"course", "account"})
    Page<Enrolment> findByCourseAndRoleOrderByAccountUsername(Course course, Role role, Pageable page);
}
