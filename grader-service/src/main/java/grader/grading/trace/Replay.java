package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.state.PlaceNames;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a program beside a student's lines, and marks them under one choice of how to recover from each mistake. */
final class Replay {
    private final List<StateLine> lines;
    private final List<Recovery> plan;
    private final KnownState known;
    private final List<Mark> marks = new ArrayList<>();
    private int next;
    private int mistakes;
    private boolean followingThrough;

    /** While looking for the step that the next line is about: why the first step passed over was not it. */
    private @Nullable Text firstSkipped;

    private int skipped;

    /** Ends the run when the lines are used up. */
    private static final class OutOfLines extends RuntimeException {
        final transient Text remark;

        OutOfLines(Text remark) {
            super(null, null, false, false);
            this.remark = remark;
        }
    }

    /** @param plan for the first mistakes; the others are followed through */
    Replay(PlaceNames places, List<StateLine> lines, List<Recovery> plan) {
        this.lines = lines;
        this.plan = plan;
        this.known = new KnownState(places);
    }

    /** How many times a recovery was chosen. */
    int mistakes() {
        return mistakes;
    }

    /** Marks that weigh {@code steps} in all, or none when the plan looks for a later step that never comes. */
    List<Mark> mark(Stepwise program, Strategy strategy, Budget budget, int steps) {
        try {
            program.run(strategy, budget, line -> {}, this::watch);
        } catch (OutOfLines end) {
            return new Ledger(marks, steps).unfinished(StateRemarks.UNFINISHED.then(end.remark));
        } catch (Fault stopped) {
            // A run that fails, by itself or from the student's state, ends there as any other.
        }
        if (firstSkipped != null) {
            return List.of();
        }
        for (; next < lines.size(); next++) {
            if (!known.isRepeatedBy(lines.get(next))) {
                add(Mark.wrong(name(), 1, Mistake.PAST_THE_END, StateRemarks.PAST_THE_END));
            }
        }
        return new Ledger(marks, steps).finished();
    }

    private void watch(Stepwise.Moment moment) {
        Map<String, Datum> state = moment.state();
        if (known.changedIn(state).isEmpty()) {
            if (next < lines.size() && known.firstWrong(lines.get(next), state).isEmpty()) {
                takeLine();
            }
            known.hold(state);
            return;
        }
        while (!judge(moment, state)) {
            next++;
        }
        known.hold(moment.state());
    }

    /** Judges a step by the next line, or gives false when that line is about no step. */
    private boolean judge(Stepwise.Moment moment, Map<String, Datum> state) {
        if (next == lines.size()) {
            throw new OutOfLines(StateRemarks.gives(moment, state));
        }
        StateLine line = lines.get(next);
        Optional<String> wrong = known.firstWrong(line, state);
        if (wrong.isEmpty()) {
            add(right());
            takeLine();
            return true;
        }
        if (firstSkipped != null) {
            skipped++;
            return true;
        }
        return !known.isRepeatedBy(line) && recover(moment, state, line, wrong.get());
    }

    private Mark right() {
        Text reason = firstSkipped;
        firstSkipped = null;
        if (reason == null) {
            return Mark.right(name(), 1, followingThrough ? StateRemarks.FOLLOWS : Remarks.RIGHT);
        }
        int merged = skipped + 1;
        return marks.isEmpty() && next == lines.size() - 1
                ? Mark.wrong(
                        name(),
                        merged,
                        Mistake.JUMP_TO_VALUE,
                        Remarks.JUMP.with(merged).then(reason))
                : Mark.mistaken(
                        name(),
                        1,
                        merged,
                        Mistake.STEP_SKIPPED,
                        Remarks.SKIPPED.with(merged).then(reason));
    }

    private boolean recover(Stepwise.Moment moment, Map<String, Datum> state, StateLine line, String place) {
        Recovery recovery = mistakes < plan.size() ? plan.get(mistakes) : Recovery.FOLLOW_THROUGH;
        mistakes++;
        switch (recovery) {
            case FOLLOW_THROUGH, MISCOPIED -> {
                add(StateRemarks.slip(name(), moment, line, place, known));
                if (recovery == Recovery.FOLLOW_THROUGH) {
                    goOnFrom(line.state(), moment);
                }
                takeLine();
            }
            case SKIPPED -> {
                firstSkipped = StateRemarks.gives(moment, state);
                skipped = 1;
            }
            case OVERLOOKED -> {
                Text remark = StateRemarks.OVERLOOKED.then(StateRemarks.gives(moment, state));
                add(Mark.wrong(name(), 1, Mistake.STEP_SKIPPED, remark));
                goOnFrom(Map.of(), moment);
            }
            case EXTRA -> add(Mark.wrong(name(), 1, Mistake.UNRELATED, StateRemarks.EXTRA));
        }
        return recovery != Recovery.EXTRA;
    }

    private void goOnFrom(Map<String, Datum> written, Stepwise.Moment moment) {
        moment.overwrite(known.believed(written, moment.state()));
        followingThrough = true;
    }

    private void takeLine() {
        known.hear(lines.get(next++));
    }

    private void add(Mark mark) {
        marks.add(mark.atLine(lines.get(next).number()));
    }

    private Text name() {
        return Remarks.STEP.with(marks.size() + 1);
    }
}
