package grader.cli;

import grader.exam.ExamResult;
import grader.grading.Check;
import grader.grading.Result;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.io.PrintWriter;
import java.util.List;

/** Prints results for a person to read. */
record ResultPrinter(PrintWriter out, Tongue tongue) {
    private static final Text NEEDS_REVIEW = new Text(" so far; a person must look", " pour l'instant ; à examiner");
    private static final Text UNREADABLE = new Text("; the answer could not be read", " ; la réponse est illisible");
    private static final Text LINE = new Text(", line {0}", ", ligne {0}");

    void checks(List<Check> checks, String indent) {
        checks.forEach(check -> out.println(Subcommand.printable(indent + describe(check))));
    }

    /** Each question's score, with the checks of those that fall short. */
    void questions(ExamResult exam) {
        checks(exam.strayChecks(), "");
        exam.byQuestion().forEach((label, result) -> {
            score("Question " + label + " (" + result.exercise() + ")", result);
            checks(result.hasFullMarks() ? List.of() : result.checks(), "  ");
        });
    }

    void score(String name, Result result) {
        String remark = switch (result.status()) {
            case GRADED -> "";
            case UNREADABLE -> UNREADABLE.in(tongue);
            case NEEDS_REVIEW -> NEEDS_REVIEW.in(tongue);
        };
        out.println(name + ": " + result.score() + "/" + result.maxScore() + remark);
    }

    private String describe(Check check) {
        String sign = switch (check.verdict()) {
            case RIGHT -> "✓ ";
            case PARTIAL -> "~ ";
            case WRONG, UNREADABLE -> "✗ ";
            case NEEDS_REVIEW -> "? ";
        };
        String line = check.line() == null || check.column() != null
                ? ""
                : LINE.with(check.line()).in(tongue);
        String points = " (" + check.score() + "/" + check.maxScore() + "): ";
        return sign + check.name().in(tongue) + line + points + check.message().in(tongue);
    }
}
