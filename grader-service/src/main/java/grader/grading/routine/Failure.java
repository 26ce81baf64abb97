package grader.grading.routine;

import grader.grading.mips.MipsTexts;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.mips.check.Finding;
import grader.mips.image.Origin;

/** Ends a scenario at the routine's first mistake. */
final class Failure extends RuntimeException {
    private static final Text AT_LINE = new Text("Line {0} (`{1}`): {2}", "Ligne {0} (`{1}`) : {2}");

    private final Mistake mistake;
    private final Origin origin;
    private final Text reason;

    /** The reason is a clause with no capital and no full stop. */
    Failure(Mistake mistake, Origin origin, Text reason) {
        super(reason.en(), null, false, false);
        this.mistake = mistake;
        this.origin = origin;
        this.reason = reason;
    }

    static Failure of(Finding finding) {
        return new Failure(Mistake.of(finding.kind()), finding.origin(), MipsTexts.of(finding.reason()));
    }

    static String quote(Origin origin) {
        return Excerpt.of(origin.statement().replaceAll("\\s+", " "));
    }

    Mistake mistake() {
        return mistake;
    }

    int line() {
        return origin.line();
    }

    Text sentence() {
        return AT_LINE.with(origin.line(), quote(origin), reason.stopped());
    }
}
