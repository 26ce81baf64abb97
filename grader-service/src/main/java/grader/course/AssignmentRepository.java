package grader.course;

import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

public interface AssignmentRepository extends Repository<Assignment, Long> {
    Assignment save(Assignment assignment);

    @EntityGraph(attributePaths = "course")
    Optional<Assignment> findByCourseAndSlug(Course course, String slug);

    @EntityGraph(attributePaths = "course")
    Page<Assignment> findByCourseOrderById(Course course, Pageable page);
}
