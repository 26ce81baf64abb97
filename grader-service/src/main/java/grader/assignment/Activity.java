package grader.assignment;

import grader.course.AssignedExercise;
import grader.course.Assignment;
import grader.course.Course;
import grader.schedule.SittingRepository;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** What people have done in an assignment, which limits how it may change. */
@Service
class Activity {
    private final EntityManager entities;
    private final SittingRepository sittings;

    Activity(EntityManager entities, SittingRepository sittings) {
        this.entities = entities;
        this.sittings = sittings;
    }

    /** The ids of the exercises that have an answer. */
    Set<String> answered(Assignment assignment) {
        String query = """
                select e.exerciseId from AssignedExercise e
                where e.assignment.id = :id and exists (select 1 from Submission s where s.assignedExercise = e)
                """;
        return new TreeSet<>(entities.createQuery(query, String.class)
                .setParameter("id", assignment.id())
                .getResultList());
    }

    /** The ids of the exercises for which someone has written a draft. */
    Set<String> drafted(Assignment assignment) {
        String query = """
                select distinct e.exerciseId from AssignedExercise e join Draft d on d.assignedExerciseId = e.id
                where e.assignment.id = :id and d.progress <> grader.draft.Draft$Progress.NOTHING
                """;
        return Set.copyOf(entities.createQuery(query, String.class)
                .setParameter("id", assignment.id())
                .getResultList());
    }

    /** For the id of each exercise, the titles of the course's other assignments that hold it. */
    Map<String, List<String>> setElsewhere(Course course, @Nullable Assignment assignment) {
        String query =
                "select e from AssignedExercise e join fetch e.assignment a where a.course.id = :id order by a.id";
        return entities
                .createQuery(query, AssignedExercise.class)
                .setParameter("id", course.id())
                .getResultList()
                .stream()
                .filter(other -> assignment == null || other.assignment().id() != assignment.id())
                .collect(Collectors.groupingBy(
                        AssignedExercise::exerciseId,
                        Collectors.mapping(other -> other.assignment().title(), Collectors.toList())));
    }

    boolean hasBegun(Assignment assignment) {
        return !answered(assignment).isEmpty()
                || !sittings.findByAssignmentId(assignment.id()).isEmpty();
    }

    /** Whether someone's drafts are yet to be handed in. */
    boolean isBeingSat(Assignment assignment) {
        return sittings.findByAssignmentId(assignment.id()).stream().anyMatch(sitting -> sitting.handedInAt() == null);
    }
}
