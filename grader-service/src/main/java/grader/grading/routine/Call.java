package grader.grading.routine;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One call that the grader makes, and what must come of it.
 *
 * @param alias the name by which later words refer to its result
 * @param leaves the blocks that it must change, with their new contents
 */
record Call(
        Target target,
        List<Word> arguments,
        Optional<Expected> returns,
        Optional<String> alias,
        Map<String, List<Word>> leaves) {
    enum Target {
        ROUTINE,
        GRADERS_FORCE
    }

    sealed interface Expected {}

    record Exactly(Word word) implements Expected {}

    /** A block that the routine takes from {@code sbrk}. */
    record NewBlock(List<Word> words) implements Expected {}
}
