package grader.marking;

import grader.course.AssignedExercise;
import grader.course.Assignment;
import java.util.UUID;

/** The addresses of the marking pages. Each carries on the choice to hide names. */
record Links(Assignment assignment, boolean anonymous) {
    public String queue() {
        return at(assignment.path() + "/marking");
    }

    public String exercise(AssignedExercise exercise) {
        return at(exercise.path() + "/marking");
    }

    public String answer(UUID id) {
        return at(assignment.path() + "/marking/" + id);
    }

    /** Where one goes on to from an answer: the next that waits, which leads back to it, or else the queue. */
    String onwardFrom(UUID id, ExerciseQueue queue) {
        return queue.after(id).map(next -> with(answer(next), "from", id)).orElseGet(this::queue);
    }

    static String reporting(Marks.Outcome outcome, String address) {
        return with(with(address, "changed", outcome.changed()), "kept", outcome.kept());
    }

    private String at(String path) {
        return anonymous ? with(path, "anonymous", true) : path;
    }

    private static String with(String address, String name, Object value) {
        return address + (address.contains("?") ? "&" : "?") + name + "=" + value;
    }
}
