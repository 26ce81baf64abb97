package grader.grading.program;

import grader.grading.kind.Forbidden;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an answer must respect to earn anything.
 *
 * @param growth no inputs, or a small one and a large one, on which the stack must be no deeper
 */
record Constraints(Forbidden forbidden, boolean inPlace, List<Example> growth) {
    static final String IN_PLACE = "in-place";
    static final String CONSTANT_STACK = "constant-stack";

    private static final Text IN_PLACE_RULE =
            new Text("It must work in place, and allocate nothing.", "Il doit travailler en place, sans rien allouer.");
    private static final Text STACK_RULE =
            new Text("Its stack must not grow with its input.", "Sa pile ne doit pas croître avec son entrée.");
    private static final Text ALLOCATES = new Text(
            "allocates {0} cells, but must work in place", "alloue {0} cases, alors qu'il doit travailler en place");
    private static final Text GROWS = new Text(
            "needs a stack of {0}, against {1} for a smaller input, but must run in constant stack",
            "demande une pile de {0}, contre {1} pour une entrée plus petite, alors qu'il doit tourner en pile constante");

    List<Text> rules() {
        List<Text> rules = new ArrayList<>(forbidden.rule().stream().toList());
        if (inPlace) {
            rules.add(IN_PLACE_RULE);
        }
        if (!growth.isEmpty()) {
            rules.add(STACK_RULE);
        }
        return rules;
    }

    Optional<Failure> allocation(Example example, Trial trial) {
        if (inPlace && trial instanceof Trial.Done done && done.outcome().allocated() > 0) {
            return Failure.wrong(
                    example.arguments(),
                    Mistake.NOT_IN_PLACE,
                    ALLOCATES.with(done.outcome().allocated()));
        }
        return Optional.empty();
    }

    /** A routine that is wrong on the two inputs has not shown that its stack is constant. */
    Optional<Failure> stack(Caller caller, List<String> names) {
        List<Long> depths = new ArrayList<>();
        for (Example example : growth) {
            Trial trial = caller.call(example.arguments());
            Optional<Failure> failure = Failure.of(example, trial, names);
            if (failure.isPresent()) {
                return failure;
            }
            depths.add(((Trial.Done) trial).outcome().depth());
        }
        return growth.isEmpty() || depths.get(1) <= depths.get(0)
                ? Optional.empty()
                : Failure.wrong(
                        growth.get(1).arguments(), Mistake.STACK_GROWS, GROWS.with(depths.get(1), depths.get(0)));
    }
}
