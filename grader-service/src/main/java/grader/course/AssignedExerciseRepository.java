package grader.course;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

public interface AssignedExerciseRepository extends Repository<AssignedExercise, Long> {
    AssignedExercise save(AssignedExercise exercise);

    @EntityGraph(attributePaths = "assignment.course")
    Optional<AssignedExercise> findByAssignmentAndExerciseId(Assignment assignment, String exerciseId);

    @EntityGraph(attributePaths = "assignment.course")
    Page<AssignedExercise> findByAssignmentOrderByOrdinal(Assignment assignment, Pageable page);

    int countByAssignment(Assignment assignment);

    @EntityGraph(attributePaths = "assignment.course")
    List<AssignedExercise> findByAssignmentCourseAndExerciseIdOrderById(Course course, String exerciseId);
}
