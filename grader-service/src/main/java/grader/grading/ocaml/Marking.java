package grader.grading.ocaml;

import static java.util.stream.Collectors.toSet;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.grading.ocaml.answer.Fitting;
import grader.grading.ocaml.answer.Loan;
import grader.grading.ocaml.answer.Reader;
import grader.grading.ocaml.answer.Reading;
import grader.grading.ocaml.suite.Sources;
import grader.grading.ocaml.suite.Suite;
import grader.grading.ocaml.suite.Wanted;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Marks one answer: each function under each fair reading of it, of which the best counts. */
final class Marking {
    /** No further definition or reading is tested for a function once so many steps are spent. */
    private static final long STEPS_PER_FUNCTION = 60_000_000;

    private static final String LENDER = "Grader_reference";
    private static final Text TOO_SLOW = new Text(
            "A person will mark this, since the answer is too slow to be tested in full.",
            "Un correcteur examinera ceci, car la réponse est trop lente pour être testée entièrement.");

    /** A reading, with the earlier answers that it follows. */
    private record Start(Reading reading, List<String> earlier) {}

    private final Suite suite;
    private final Reader reader;
    private final List<Start> starts = new ArrayList<>();
    private final Reading alone;
    private final boolean leavesCasesOut;
    private long spent;

    Marking(Suite suite, Reader reader, String answer, List<String> earlier) {
        this.suite = suite;
        this.reader = reader;
        this.leavesCasesOut = Reader.leavesCasesOut(answer);
        this.alone = reader.alone(answer);
        List<String> usable = alone.answer().rejected().isEmpty() ? List.of() : reader.usable(earlier);
        if (!usable.isEmpty()) {
            starts.add(new Start(reader.after(usable, answer), usable));
        }
        starts.add(new Start(alone, List.of()));

        Start first = starts.get(0);
        if (!first.reading().answer().rejected().isEmpty()) {
            // On paper a helper may follow the function that calls it. A second reading knows it from the first.
            List<String> twice = Stream.concat(
                            usable.stream(), Stream.of(first.reading().text()))
                    .toList();
            Reading again = reader.after(twice, answer);
            if (again.answer().values().size()
                    > first.reading().answer().values().size()) {
                starts.add(0, new Start(again, twice));
            }
        }
    }

    List<Mark> marks() {
        List<Mark> marks = suite.functions().stream()
                .flatMap(wanted -> best(wanted).marks().stream())
                .toList();
        boolean nothingMarked = marks.stream()
                .allMatch(mark -> mark.verdict() == Verdict.UNREADABLE || Mistake.MISSING.equals(mark.mistake()));
        Optional<Fault> unreadable =
                alone.unreadable(marks.stream().anyMatch(mark -> mark.verdict() == Verdict.UNREADABLE));
        if (nothingMarked && unreadable.isPresent()) {
            throw unreadable.get();
        }

        return marks;
    }

    private Score best(Wanted wanted) {
        spent = 0;
        Score best = best(wanted, starts.get(0));
        for (int at = 1; at < starts.size() && !best.isFull(); at++) {
            best = best.orBetter(best(wanted, starts.get(at)));
        }
        return best;
    }

    private Score best(Wanted wanted, Start start) {
        Score own = score(wanted, start.reading());
        if (own.isFull()) {
            return own;
        }
        // On a tie, an error that came from a borrowed function's broken copy would hide the function's own.
        boolean sound = start.reading().answer().rejected().isEmpty();
        return borrowing(wanted, start)
                .map(reading -> score(wanted, reading))
                .map(borrowed -> sound ? own.orBetter(borrowed) : borrowed.orBetter(own))
                .orElse(own);
    }

    /** The given functions are lent, and so are the reference's for those that the exercise asks for before this one. */
    private Optional<Reading> borrowing(Wanted wanted, Start start) {
        Sources sources = suite.sources();
        List<Loan> loans = new ArrayList<>();
        sources.given().forEach(value -> loans.add(new Loan(value.name(), value.name(), value.type())));
        Set<String> before = suite.functions().stream()
                .takeWhile(other -> !other.name().equals(wanted.name()))
                .map(Wanted::name)
                .collect(toSet());
        List<Value> solved = sources.solutions().stream()
                .filter(value -> before.contains(value.name()))
                .toList();
        solved.forEach(value -> loans.add(new Loan(value.name(), LENDER + "." + value.name(), value.type())));
        // The module is emptied before the answer comes, so that nothing else of the reference can be named.
        UnaryOperator<String> lend = standIns -> solved.isEmpty()
                ? standIns
                : String.join(
                        "\n",
                        "module " + LENDER + " = struct",
                        sources.reference().orElseThrow(),
                        "end",
                        standIns,
                        "module " + LENDER + " = struct end");
        return reader.borrowing(start.reading(), start.earlier(), loans, lend);
    }

    private Score score(Wanted wanted, Reading reading) {
        return new Search(suite, wanted, reading, fit -> examine(wanted, fit)).score();
    }

    private Score examine(Wanted wanted, Fitting.Fit fit) {
        if (spent > STEPS_PER_FUNCTION) {
            return Score.of(Mark.needsReview(Text.of(wanted.name()), wanted.weight() * Report.UNIT, TOO_SLOW));
        }
        Report report = new Report(wanted, fit, leavesCasesOut);
        Score score = new Score(report.marks());
        spent += report.spent();
        return score;
    }
}
