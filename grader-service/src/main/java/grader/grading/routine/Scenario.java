package grader.grading.routine;

import grader.lang.source.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One test of a routine, on a machine of its own.
 *
 * @param hint what to tell a student whose routine computes something else
 * @param callees each case of each callee
 */
record Scenario(
        Text name,
        Optional<Text> hint,
        int weight,
        Map<String, List<Word>> heap,
        List<Callee> callees,
        List<Call> calls,
        String output) {}
