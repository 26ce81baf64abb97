package grader.grading.ocaml;

import grader.grading.ocaml.data.Shrinker;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.suite.Example;
import grader.grading.ocaml.suite.Group;
import grader.grading.ocaml.suite.Wanted;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Runs one function of a student's on the inputs of its checks. */
final class Examination {
    private static final long STEPS_PER_CHECK = 5_000_000;
    private static final long STEPS_PER_REFERENCE_STEP = 100;
    private static final long STEPS_FOR_SHRINKING = 1_000_000;
    private static final int MOST_SHRINKING_TRIES = 600;

    private final Wanted wanted;
    private final Judge judge;
    private final List<Tally> tallies;

    Examination(Wanted wanted, Judge judge) {
        this.wanted = wanted;
        this.judge = judge;
        this.tallies = wanted.groups().stream().map(Tally::new).toList();
    }

    List<Tally> run() {
        tallies.forEach(this::search);
        tallies.forEach(Tally::requireEvidence);
        return tallies;
    }

    /** The one value that the function gives on all inputs, where it should give several. */
    Optional<Specimen> constant() {
        Monotony monotony = new Monotony(wanted.subject().signature());
        long allowed = judge.spent() + STEPS_PER_CHECK;
        for (Group group : wanted.groups()) {
            for (Example example : group.examples()) {
                monotony.add(example, judge.ending(example));
                if (monotony.varies() || judge.spent() > allowed) {
                    return Optional.empty();
                }
            }
        }
        return monotony.constant();
    }

    /** Takes the first simpler input of the check that fails in the same way, again and again. */
    Finding shrink(Group group, Finding found) {
        Shrinker shrinker = new Shrinker();
        long allowed = judge.spent() + STEPS_FOR_SHRINKING;
        Set<Specimen> tried = new HashSet<>(Set.of(found.input()));
        Deque<Finding> smallest = new ArrayDeque<>(List.of(found));
        BooleanSupplier spent = () -> judge.spent() > allowed || tried.size() > MOST_SHRINKING_TRIES;
        Predicate<Specimen> take = input -> spent.getAsBoolean()
                || (tried.add(input)
                        && judge.admits(group, input)
                        && judge.judge(group, input)
                                .filter(each -> each.grade() == found.grade() && each.mistake() == found.mistake())
                                .filter(each -> culprit(group, each).equals(each))
                                .map(smallest::add)
                                .isPresent());
        boolean moved = true;
        while (moved && !spent.getAsBoolean()) {
            moved = shrinker.offer(wanted.subject().inputs(), smallest.getLast().input(), take);
        }
        return smallest.getLast();
    }

    private void search(Tally tally) {
        Group group = tally.group();
        long allowed = judge.spent()
                + STEPS_PER_CHECK
                + STEPS_PER_REFERENCE_STEP
                        * group.examples().stream().mapToLong(Example::steps).sum();
        for (Example example : group.examples()) {
            if (tally.isSettled()) {
                return;
            }
            if (judge.spent() > allowed) {
                tally.cutShort();
                return;
            }
            Finding finding = judge.judge(group, example);
            Finding culprit = finding.passes() ? finding : culprit(group, finding);
            Optional<Tally> payer = culprit.equals(finding) || judge.admits(group, culprit.input())
                    ? Optional.empty()
                    : tallies.stream()
                            .filter(other -> judge.admits(other.group(), culprit.input()))
                            .findFirst();
            if (payer.isPresent()) {
                payer.get().add(judge.judge(payer.get().group(), culprit.example()));
                tally.excuse(finding);
            } else {
                tally.add(finding);
            }
        }
    }

    /** With follow-through, the finding on a smallest subtree that fares as badly. Otherwise the finding itself. */
    private Finding culprit(Group group, Finding finding) {
        if (wanted.followThrough()) {
            for (Specimen descent : Shrinker.descents(wanted.subject().inputs(), finding.input())) {
                Optional<Finding> part =
                        judge.judge(group, descent).filter(each -> each.grade().compareTo(finding.grade()) >= 0);
                if (part.isPresent()) {
                    return culprit(group, part.get());
                }
            }
        }
        return finding;
    }
}
