package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.kind.Saying;
import grader.lang.program.Slip;
import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges the lines of one trace in order, as a marker who follows through after a slip. Weights are in steps. */
final class Marker<S> {
    /** For the road from one term that is not on the right one, so that a term that loops leaves work for the others. */
    private static final int STEPS_PER_LINE = 50_000;

    private static final int STEPS_PER_ANSWER = 600_000;
    private static final int EXTRA_STEPS = 50;

    /** A line may both skip this many steps and slip in the next. */
    private static final int SKIPPED_BEFORE_A_SLIP = 1;

    /** Evaluating an argument and passing it is one slip. A line that does more has merged steps as well. */
    private static final int REDUCTIONS_IN_ONE_SLIP = 2;

    private final SmallSteps<S> rules;
    private final Road<S> reference;
    private final List<Mark> marks = new ArrayList<>();

    /** From the last term that was right, or a slip to follow through from. */
    private Road<S> road;

    /** The lines since that term which could not be read or were unrelated to it. */
    private int missed;

    /** From the latest line, when that is unrelated to the program. */
    private @Nullable Road<S> stray;

    /** The road before the latest slips, to which a student who only miscopied a line comes back. */
    private @Nullable Road<S> abandoned;

    private int linesSinceAbandoned;
    private boolean followingThrough;
    private long stepsLeft = STEPS_PER_ANSWER;

    Marker(SmallSteps<S> rules, Road<S> reference) {
        this.rules = rules;
        this.reference = reference;
        this.road = reference;
    }

    List<Mark> mark(List<Line<S>> lines) {
        boolean copiesStart = lines.get(0) instanceof Line.Read<S> first && rules.same(first.state(), road.here());
        for (Line<S> line : lines.subList(copiesStart ? 1 : 0, lines.size())) {
            if (saysStuck(line)) {
                continue;
            }
            Text name = Remarks.STEP.with(marks.size() + 1);
            if (line instanceof Line.Read<S> read) {
                marks.add(judge(name, read.state()).atLine(line.number()));
            } else {
                marks.add(Mark.unreadable(name, 1, ((Line.Unreadable<S>) line).fault()));
                miss(null);
            }
        }
        Ledger ledger = new Ledger(marks, reference.length());
        return road.isAtEnd() ? ledger.finished() : ledger.unfinished(Remarks.UNFINISHED.then(expected(road)));
    }

    /** A trace that ends on a term that is stuck may say so on a last line. */
    private boolean saysStuck(Line<S> line) {
        return road.isAtEnd() && rules.whyStuck(road.here()).isPresent() && Saying.FAILS.isSaidBy(line.tokens());
    }

    private Mark judge(Text name, S written) {
        int ahead = road.distanceTo(written);
        if (stray != null && stray.distanceTo(written) > 0 && !isDueAfterOneBadLine(ahead)) {
            stray = stray.after(stray.distanceTo(written));
            return Mark.wrong(name, 0, Mistake.UNRELATED, Remarks.ASTRAY);
        }
        int back = abandoned == null ? 0 : abandoned.distanceTo(written);
        if (abandoned != null && back > 0 && ahead != 1 && (ahead == 0 || back <= linesSinceAbandoned + 1)) {
            road = abandoned;
            return advance(name, back, linesSinceAbandoned, false);
        }
        if (ahead > 0) {
            return advance(name, ahead, missed, stray != null);
        }
        if (rules.same(written, road.here())) {
            return Mark.wrong(name, 1, Mistake.REPEATED, Remarks.REPEATED);
        }
        if (road.isAtEnd()) {
            return Mark.wrong(name, 1, Mistake.PAST_THE_END, Remarks.PAST_THE_END.with(quote(road.here())));
        }
        return offTheRoad(name, written);
    }

    /** One badly garbled line between two right ones is a slip like another, even if the next follows from it too. */
    private boolean isDueAfterOneBadLine(int ahead) {
        return missed == 1
                && ahead == 2
                && !road.after(ahead).isAtEnd()
                && marks.get(marks.size() - 1).weight() > 0;
    }

    /**
     * Moves to a term that is on the road.
     *
     * @param charged how many of the steps to it earlier lines have already been charged for
     */
    private Mark advance(Text name, int steps, int charged, boolean afterUnrelated) {
        Road<S> before = road.after(Math.min(charged, steps - 1));
        road = road.after(steps);
        missed = 0;
        stray = null;
        abandoned = null;
        int merged = Math.max(1, steps - charged);
        boolean guessable = steps > 1 && (merged > 1 || charged > 1 || afterUnrelated);
        if (road.isAtEnd() && guessable) {
            return Mark.wrong(
                    name,
                    merged,
                    Mistake.JUMP_TO_VALUE,
                    Remarks.JUMP.with(steps).then(expected(before)));
        }
        if (merged > 1) {
            Text remark = Remarks.SKIPPED.with(merged).then(expected(before));
            return Mark.mistaken(name, 1, merged, Mistake.STEP_SKIPPED, remark);
        }
        boolean ownTerm = followingThrough && reference.distanceTo(road.here()) == 0;
        return Mark.right(name, 1, ownTerm ? Remarks.FOLLOWS : Remarks.RIGHT);
    }

    private Mark offTheRoad(Text name, S written) {
        Road<S> onwards = within(budget -> Road.from(rules, written, reference.length() + EXTRA_STEPS, budget));
        int last = Math.max(0, road.length() - 1);
        int due = Math.min(missed, last);
        for (int from : IntStream.of(due, 0, Math.min(due + SKIPPED_BEFORE_A_SLIP, last))
                .distinct()
                .toArray()) {
            Optional<Slip> slip = within(budget -> diagnose(road.after(from), written, budget));
            if (slip.isPresent()) {
                int reductions = slip.get().reductions();
                int weight = Math.max(0, from - due) + (reductions > REDUCTIONS_IN_ONE_SLIP ? reductions : 1);
                Text remark = withNextTerm(
                        slip.get().explanation(),
                        road.after(Math.min(from, due) + 1).here());
                followThrough(onwards);
                return Mark.wrong(
                        name, weight, slip.get().kind(), from > due ? Remarks.ALSO_SKIPPED.then(remark) : remark);
            }
        }
        miss(onwards);
        return Mark.wrong(name, 1, Mistake.UNRELATED, Remarks.UNRELATED.then(expected(road.after(due))));
    }

    private Optional<Slip> diagnose(Road<S> from, S written, Budget budget) {
        try {
            return from.length() == 0 ? Optional.empty() : rules.diagnose(from.here(), written, budget);
        } catch (Fault limit) {
            return Optional.empty();
        }
    }

    private <T> T within(Function<Budget, T> work) {
        Budget budget = new Budget(Limits.GRADING.withSteps(Math.min(STEPS_PER_LINE, stepsLeft)));
        T done = work.apply(budget);
        stepsLeft -= budget.stepsSpent();
        return done;
    }

    private void followThrough(Road<S> onwards) {
        if (abandoned == null) {
            abandoned = road;
            linesSinceAbandoned = missed;
        }
        linesSinceAbandoned++;
        road = onwards;
        missed = 0;
        stray = null;
        followingThrough = true;
    }

    private void miss(@Nullable Road<S> onwards) {
        missed++;
        linesSinceAbandoned++;
        stray = onwards == null ? stray : onwards;
    }

    private Text withNextTerm(Text explanation, S next) {
        String term = quote(next);
        return explanation.en().contains("`" + term + "`")
                ? explanation
                : explanation.then(Remarks.NEXT_TERM.with(term));
    }

    private Text expected(Road<S> from) {
        return from.steps().stream()
                .findFirst()
                .map(step -> Remarks.EXPECTED.with(quote(step.redex()), quote(step.next())))
                .orElse(Text.of(""));
    }

    private String quote(S state) {
        return Excerpt.of(rules.show(state));
    }
}
