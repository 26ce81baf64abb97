package grader.lang.source;

import java.math.BigInteger;

/** What one interpretation has spent of its {@link Limits}. Passing one throws a {@link Fault}. Not thread-safe. */
public final class Budget {
    private static final int BITS_PER_CELL = 256;
    private static final Text STEPS = new Text("more than {0} steps", "plus de {0} étapes");
    private static final Text MEMORY = new Text("more than {0} memory cells", "plus de {0} cellules de mémoire");
    private static final Text DEPTH =
            new Text("recursion more than {0} deep", "récursion de profondeur supérieure à {0}");
    private static final Text NESTING = new Text("nested more than {0} deep", "imbrication de plus de {0} niveaux");
    private static final Text OUTPUT =
            new Text("more than {0} characters of output", "plus de {0} caractères affichés");
    private static final Text INTEGER = new Text("an integer of more than {0} bits", "un entier de plus de {0} bits");

    private final Limits limits;
    private long steps;
    private long cells;
    private long printed;

    public Budget(Limits limits) {
        this.limits = limits;
    }

    public Limits limits() {
        return limits;
    }

    public long stepsSpent() {
        return steps;
    }

    public void step(Position at) {
        spend(1, at);
    }

    public void spend(long count, Position at) {
        steps += count;
        if (steps > limits.steps()) {
            throw exceeded(STEPS, limits.steps(), at);
        }
    }

    /** Checks how many evaluations are waiting on an explicit stack. */
    public void checkDepth(int depth, Position at) {
        if (depth > limits.depth()) {
            throw exceeded(DEPTH, limits.depth(), at);
        }
    }

    /** Checks the height of a tree, or the depth of a walk that recurses on the Java stack. */
    public static void checkNesting(int nesting, Position at) {
        if (nesting > Limits.NESTING) {
            throw exceeded(NESTING, Limits.NESTING, at);
        }
    }

    public void allocate(long count, Position at) {
        cells += count;
        if (cells > limits.memory()) {
            throw exceeded(MEMORY, limits.memory(), at);
        }
    }

    public void release(long count) {
        cells -= count;
    }

    public void print(int characters, Position at) {
        printed += characters;
        if (printed > limits.output()) {
            throw exceeded(OUTPUT, limits.output(), at);
        }
    }

    public BigInteger checkInteger(BigInteger value, Position at) {
        if (value.bitLength() > limits.integerBits()) {
            throw exceeded(INTEGER, limits.integerBits(), at);
        }
        return value;
    }

    /** The memory that an integer takes beyond the cell that holds it. */
    public static int extraCells(BigInteger value) {
        return value.bitLength() / BITS_PER_CELL;
    }

    private static Fault exceeded(Text what, long limit, Position at) {
        return new Fault(Fault.Kind.LIMIT, at, what.with(limit));
    }
}
