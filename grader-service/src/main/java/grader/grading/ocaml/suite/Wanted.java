package grader.grading.ocaml.suite;

import java.util.List;

/**
 * A function that the student must write.
 *
 * @param anyName whether the question leaves its name to the student
 * @param followThrough whether a failure on a tree is charged to the check of the smallest subtree that fails
 * @param forms the functions that adapt an answer of another type
 */
public record Wanted(Subject subject, boolean anyName, boolean followThrough, List<String> forms, List<Group> groups) {
    public String name() {
        return subject.name();
    }

    public int weight() {
        return groups.stream().mapToInt(Group::weight).sum();
    }
}
