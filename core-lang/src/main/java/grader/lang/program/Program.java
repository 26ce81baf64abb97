package grader.lang.program;

import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A parsed program. It is immutable, and each method throws a {@link Fault} for what is wrong with it. */
public interface Program {
    /** Checks that every name is defined. */
    void checkScope();

    /** Checks names, then types. */
    void checkTypes(Budget budget);

    /** What one of {@link Language#analyses()} finds, a fact a line. */
    List<String> analyze(String analysis, Budget budget);

    /**
     * Runs it, whether it is well typed or not. A language whose evaluator relies on types throws the type error.
     *
     * @param printer gets each line that the program prints
     * @return its value, or nothing for a program that only defines things
     */
    Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer);

    /**
     * Runs it on a terminal, in a language whose programs read and write bytes, and not lines.
     *
     * @return its exit status; in any other language nothing, and nothing is run
     */
    default OptionalInt runOn(Terminal terminal, Budget budget) {
        return OptionalInt.empty();
    }

    /** As {@link #runOn(Terminal, Budget)}, and shows the value of a run that ends with one. */
    default OptionalInt runOn(Terminal terminal, Budget budget, Consumer<String> value) {
        return runOn(terminal, budget);
    }

    /** Runs it, and tries to prove that it never ends when it passes a limit. */
    default Behaviour observe(Strategy strategy, Limits limits) {
        return Behaviour.of(
                printer -> run(strategy, new Budget(limits), printer).orElse(""));
    }

    /** Whether it only defines things, so that there is nothing to run without {@link #calling}. */
    default boolean needsCall() {
        return false;
    }

    /** The program that evaluates {@code expression} among this one's definitions, in a language that has such. */
    default Optional<Program> calling(String expression) {
        return Optional.empty();
    }

    /** Its small steps, in a language that has them. */
    default Optional<SmallSteps<?>> smallSteps() {
        return Optional.empty();
    }

    /** Its target code, in a language that has a compiler. Types are checked first. */
    default Optional<String> compile() {
        return Optional.empty();
    }

    /** Its most general type, in a language that has types. */
    default Optional<Typing> typing(Budget budget) {
        return Optional.empty();
    }

    /** Its states, in a language whose runs are traced by their memory and not by small steps. */
    default Optional<Stepwise> stepwise() {
        return Optional.empty();
    }

    /** Runs it, and gives the memory at its end, in a language that has one. */
    default Optional<Heap> heap(Strategy strategy, Budget budget) {
        return Optional.empty();
    }

    /** Its {@link #heap}, then any other picture that counts as right where the course leaves the layout open. */
    default List<Heap> heaps(Strategy strategy, Budget budget) {
        return heap(strategy, budget).stream().toList();
    }

    /** What its compiled code needs, then any other sizes that count as right. None in a language with no stacks. */
    default List<StackSizes> stackSizes() {
        return List.of();
    }

    /** Where it first uses each of the {@link Language#constructs()} that it does use. */
    default Map<String, Position> constructs() {
        return Map.of();
    }
}
