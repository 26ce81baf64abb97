package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A judgement that a student wrote, and what stands beneath it. Two lines are never equal. */
final class Line {
    private final int number;
    private final int column;
    private final String text;
    private final String rule;
    private final List<Term.Node> readings;
    private final List<Line> premises = new ArrayList<>();
    private final List<SideNote> notes = new ArrayList<>();

    private Optional<Line> conclusion = Optional.empty();

    Line(int number, int column, String text, String rule, List<Term.Node> readings) {
        this.number = number;
        this.column = column;
        this.text = text;
        this.rule = rule;
        this.readings = readings;
    }

    int number() {
        return number;
    }

    String text() {
        return text;
    }

    /** Empty unless it names a rule of the system. */
    String rule() {
        return rule;
    }

    /** With blanks where it leaves something out. */
    List<Term.Node> readings() {
        return readings;
    }

    List<Line> premises() {
        return premises;
    }

    void add(Line premise) {
        premises.add(premise);
        premise.conclusion = Optional.of(this);
    }

    Optional<Line> conclusion() {
        return conclusion;
    }

    boolean isLevelWith(Line other) {
        return column == other.column && conclusion.equals(other.conclusion);
    }

    List<SideNote> notes() {
        return notes;
    }

    /** Itself, then all that is beneath it. */
    List<Line> all() {
        List<Line> all = new ArrayList<>(List.of(this));
        for (int at = 0; at < all.size(); at++) {
            all.addAll(all.get(at).premises);
        }
        return all;
    }
}
