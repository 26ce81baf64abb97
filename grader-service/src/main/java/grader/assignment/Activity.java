package grader.assignment;

import grader.course.Assignment;
import grader.schedule.SittingRepository;
import jakarta.persistence.EntityManager;
import java.util.Set;
import java.util.TreeSet;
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

    boolean hasBegun(Assignment assignment) {
        return !answered(assignment).isEmpty()
                || !sittings.findByAssignmentId(assignment.id()).isEmpty();
    }

    /** Whether someone's drafts are yet to be handed in. */
    boolean isBeingSat(Assignment assignment) {
        return sittings.findByAssignmentId(assignment.id()).stream().anyMatch(sitting -> sitting.handedInAt() == null);
    }
}
