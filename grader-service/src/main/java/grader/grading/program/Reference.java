package grader.grading.program;

import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.List;

/** The author's own routine, which decides what is right. */
record Reference(String source, Routine routine, Strategy strategy, Limits limits) {
    static final String KEY = "reference";

    Caller caller() {
        return new Caller(routine, strategy, limits);
    }

    /** Those of the inputs that it has an answer to, for as long as {@code steps} last. It declines one by failing. */
    List<Example> answer(List<List<Datum>> inputs, long steps) {
        Caller caller = caller();
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < inputs.size() && caller.spent() < steps; i++) {
            if (caller.call(inputs.get(i)) instanceof Trial.Done done) {
                examples.add(new Example(inputs.get(i), done));
            }
        }
        return examples;
    }
}
