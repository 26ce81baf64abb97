package grader.grading.ocaml;

import grader.grading.ocaml.suite.Grade;
import grader.grading.ocaml.suite.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The findings of one check. */
final class Tally {
    private final Group group;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Finding> excused = new ArrayList<>();
    private boolean cutShort;

    Tally(Group group) {
        this.group = group;
    }

    Group group() {
        return group;
    }

    List<Finding> findings() {
        return findings;
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    /** Sets aside a failure that another check pays for. */
    void excuse(Finding finding) {
        excused.add(finding);
    }

    boolean hasExcuses() {
        return !excused.isEmpty();
    }

    /** Takes the excuses back when what is left shows nothing: a constant would have passed it. */
    void requireEvidence() {
        if (findings.stream()
                        .filter(Finding::passes)
                        .map(Finding::ending)
                        .distinct()
                        .count()
                < 2) {
            findings.addAll(excused);
            excused.clear();
        }
    }

    void cutShort() {
        cutShort = true;
    }

    boolean isCutShort() {
        return cutShort;
    }

    /** Whether no further input can change the mark. */
    boolean isSettled() {
        return !group.shared()
                && !findings.isEmpty()
                && findings.get(findings.size() - 1).grade() == Grade.FAIL;
    }

    /** The first of the worst findings, unless all pass. */
    Optional<Finding> worst() {
        return findings.stream()
                .filter(finding -> !finding.passes())
                .reduce((first, later) -> later.grade().compareTo(first.grade()) > 0 ? later : first);
    }

    int count(Grade grade) {
        return (int)
                findings.stream().filter(finding -> finding.grade() == grade).count();
    }
}
