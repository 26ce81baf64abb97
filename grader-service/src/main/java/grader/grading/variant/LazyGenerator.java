package grader.grading.variant;

import grader.exercise.Keys;
import grader.lang.lazy.LazyLanguage;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes lazy programs that reach a small integer in exactly {@code steps} small steps. */
final class LazyGenerator implements Generator {
    private static final int WIDEST_TERM = 130;
    private static final Pattern LARGE_NUMBER = Pattern.compile("\\d{3}");
    private static final Language LAZY = new LazyLanguage();

    @Override
    public String language() {
        return LAZY.name();
    }

    @Override
    public Set<String> keys() {
        return Set.of("steps", "uses");
    }

    @Override
    public Draw aimAt(Keys keys) {
        int steps = keys.integer("steps", 2, 15);
        Set<LazySketch.Construct> uses = EnumSet.copyOf(
                keys.has("uses")
                        ? keys.choices("uses", Spelling.index(List.of(LazySketch.Construct.values())))
                        : List.of(LazySketch.Construct.LET, LazySketch.Construct.IFZ));
        return random -> new LazySketch(random, uses, steps).program().filter(text -> suits(text, steps, uses));
    }

    private static boolean suits(String text, int steps, Set<LazySketch.Construct> uses) {
        Program program = LAZY.parse(text);
        return takes(program.smallSteps().orElseThrow(), steps)
                && (!uses.contains(LazySketch.Construct.AFFICHE) || printsWhatOnlyNeedDoes(program, uses));
    }

    /** Every term on the way must be short and its numbers small, since the student copies it by hand. */
    private static <S> boolean takes(SmallSteps<S> rules, int steps) {
        Budget budget = new Budget(Limits.GRADING);
        List<S> states = new ArrayList<>(List.of(rules.start()));
        Optional<SmallSteps.Step<S>> step = rules.step(rules.start(), budget);
        while (step.isPresent() && states.size() <= steps) {
            states.add(step.get().next());
            step = rules.step(step.get().next(), budget);
        }
        return step.isEmpty()
                && states.size() == steps + 1
                && states.stream()
                        .map(rules::show)
                        .allMatch(term -> term.length() <= WIDEST_TERM
                                && !LARGE_NUMBER.matcher(term).find());
    }

    /** Where the program binds variables, a student who evaluates by name or by value must get another output. */
    private static boolean printsWhatOnlyNeedDoes(Program program, Set<LazySketch.Construct> uses) {
        List<String> byNeed = program.observe(Strategy.NEED, Limits.GRADING).output();
        if (!LazySketch.binds(uses)) {
            return !byNeed.isEmpty();
        }
        return Stream.of(Strategy.NAME, Strategy.VALUE)
                .noneMatch(
                        other -> program.observe(other, Limits.GRADING).output().equals(byNeed));
    }
}
