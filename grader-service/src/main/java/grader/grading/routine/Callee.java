package grader.grading.routine;

import grader.mips.isa.Register;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What code of the grader's does when it is called with some arguments.
 *
 * @param does the calls that it makes before it returns
 * @param exits whether it ends the scenario instead of returning, as an error handler does
 */
record Callee(
        String name,
        Map<Register, Word> given,
        List<Call> does,
        String prints,
        Optional<Word> returns,
        boolean exits,
        int leastCalls,
        int mostCalls) {}
