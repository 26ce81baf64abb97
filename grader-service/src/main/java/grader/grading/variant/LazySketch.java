package grader.grading.variant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One random lazy program: a few bindings of unevaluated terms, then a body that uses each. The constructs that are
 * asked for stand where evaluation must pass through them.
 */
final class LazySketch {
    enum Construct {
        LET,
        FUN,
        IFZ,
        MATCH,
        AFFICHE
    }

    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final List<String> OPERATORS = List.of("+", "-", "*");

    private final Random random;
    private final Set<Construct> uses;
    private final int steps;
    private final List<String> scope = new ArrayList<>();
    private final Set<String> mentioned = new HashSet<>();
    private final List<Integer> printable = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));

    LazySketch(Random random, Set<Construct> uses, int steps) {
        this.random = random;
        this.uses = uses;
        this.steps = steps;
    }

    static boolean binds(Set<Construct> uses) {
        return uses.contains(Construct.LET) || uses.contains(Construct.FUN);
    }

    /** The text, unless a variable came out unused. */
    Optional<String> program() {
        List<Construct> binders = new ArrayList<>();
        Stream.of(Construct.LET, Construct.FUN).filter(uses::contains).forEach(binders::add);
        int wanted = Math.min(NAMES.size(), (steps + 2) / 3) - random.nextInt(2);
        while (!binders.isEmpty() && binders.size() < wanted) {
            binders.add(0, binders.get(0));
        }
        String text = bindings(binders);
        return mentioned.containsAll(scope) ? Optional.of(text + "\n") : Optional.empty();
    }

    private String bindings(List<Construct> binders) {
        if (binders.isEmpty()) {
            return uses.contains(Construct.MATCH) ? match() : test();
        }
        String bound = uses.contains(Construct.AFFICHE) ? printing() : operation(0);
        String name = NAMES.get(scope.size());
        scope.add(name);
        String body = bindings(binders.subList(1, binders.size()));
        return binders.get(0) == Construct.LET
                ? "let " + name + " = " + bound + " in\n" + body
                : "(fun " + name + " -> " + body + ") (" + bound + ")";
    }

    private String match() {
        String list = operand(1) + " :: []";
        String ifNil = atom();
        scope.add("h");
        return "match " + list + " with [] -> " + ifNil + " | h :: t -> " + test();
    }

    private String test() {
        int depth = random.nextInt(2 + steps / (binds(uses) ? 6 : 2));
        if (!uses.contains(Construct.IFZ)) {
            return operation(depth + random.nextInt(2));
        }
        return "ifz " + operand(depth) + " " + operand(depth) + " " + operand(depth);
    }

    private String operation(int depth) {
        return pick(OPERATORS) + " " + operand(depth) + " " + operand(depth);
    }

    private String operand(int depth) {
        return depth == 0 || random.nextInt(3) == 0 ? atom() : "(" + operation(depth - 1) + ")";
    }

    private String atom() {
        if (!binds(uses) && uses.contains(Construct.AFFICHE) && !printable.isEmpty() && random.nextBoolean()) {
            return "(" + printing() + ")";
        }
        if (scope.isEmpty() || random.nextInt(4) == 0) {
            return Integer.toString(1 + random.nextInt(7));
        }
        String name = pick(scope);
        mentioned.add(name);
        return name;
    }

    /** Each {@code affiche} prints another number, so that the output shows which one ran. */
    private String printing() {
        return "affiche " + printable.remove(random.nextInt(printable.size()));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
