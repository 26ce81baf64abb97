package grader.lang.rules.layout;

import grader.lang.rules.syntax.Term;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Groups the rows of an answer: each rule with the rows of its premises, and any other row by itself. */
record Blocks(Vocabulary vocabulary, LineReader reader, List<Sheet.Row> rows) {
    private static final int MOST_PREMISE_ROWS = 12;

    /**
     * A line, which is a conclusion when the block is {@code barred}.
     *
     * @param around what stands above the bar and beside it
     */
    record Block(List<List<Token>> around, List<Token> line, boolean barred) {
        List<Token> tokens() {
            return Lines.joined(around.stream().flatMap(List::stream).toList(), line);
        }
    }

    List<Block> all() {
        List<Block> blocks = new ArrayList<>();
        int done = 0;
        for (int at = 0; at + 1 < rows.size(); at++) {
            Optional<Bar> bar = at < done ? Optional.empty() : rows.get(at).bar();
            int top = bar.isPresent() ? topOfRule(done, at) : -1;
            if (bar.isPresent() && top >= 0) {
                blocks.addAll(unbarred(done, top));
                List<Token> line = rows.get(at).tokens();
                List<List<Token>> beside =
                        List.of(bar.get().before(line), bar.get().after(line));
                blocks.add(new Block(
                        Lines.joined(lines(top, at), beside), rows.get(at + 1).tokens(), true));
                done = at + 2;
            }
        }
        blocks.addAll(unbarred(done, rows.size()));
        return blocks;
    }

    /** A word processor turns a bar into a border, which is lost with the formatting. So premises need no bar. */
    private List<Block> unbarred(int from, int to) {
        List<Block> blocks = new ArrayList<>();
        for (int top = from; top < to; ) {
            int end = endOfPremises(top, to);
            List<Token> below = rows.get(Math.min(end, to - 1)).tokens();
            boolean concluded = end > top
                    && end < to
                    && !rows.get(end).apart()
                    && lines(top, end).stream().allMatch(line -> reader.areAbout(reader.premises(line), below));
            blocks.add(
                    concluded
                            ? new Block(lines(top, end), below, true)
                            : new Block(List.of(), rows.get(top).tokens(), false));
            top = concluded ? end + 1 : top + 1;
        }
        return blocks;
    }

    private int endOfPremises(int top, int limit) {
        int end = top;
        while (end < limit
                && end - top < MOST_PREMISE_ROWS
                && (end == top || !rows.get(end).apart())
                && isPremises(end)) {
            end++;
        }
        return end;
    }

    private boolean isPremises(int row) {
        List<Token> line = rows.get(row).tokens();
        List<Term> premises = reader.premises(line);
        return !premises.isEmpty()
                && !reader.areAxioms(premises)
                && !Lines.isConnective(line.get(0))
                && reader.rules(line, List.of()).stream()
                        .allMatch(draft -> vocabulary.isGeneral(draft.rule().conclusion()));
    }

    private List<List<Token>> lines(int from, int to) {
        return rows.subList(from, to).stream().map(Sheet.Row::tokens).toList();
    }

    /** The first row of the rule that has a bar there, or -1 when the bar only underlines or divides the text. */
    private int topOfRule(int free, int bar) {
        int top = bar;
        while (top > free && bar - top < MOST_PREMISE_ROWS && belongsAbove(top, bar)) {
            top--;
        }
        boolean bare = lines(top, bar + 1).stream().noneMatch(Lines::hasRelation);
        int end = endOfPremises(bar + 1, rows.size());
        boolean abovePremises = end > bar + 1
                && end < rows.size()
                && !rows.get(end).apart()
                && rows.get(end).bar().isPresent();
        List<Token> below = rows.get(bar + 1).tokens();
        boolean divides = rows.get(bar + 1).apart()
                || !Lines.hasRelation(below)
                || Lines.isHeading(below)
                || Lines.indexOf(below, "::=") >= 0
                || abovePremises;
        return bare && divides ? -1 : top;
    }

    /** Whether the row before {@code top} is part of the rule too, and not an axiom or a sentence above it. */
    private boolean belongsAbove(int top, int bar) {
        List<Token> line = rows.get(top - 1).tokens();
        boolean touching = !rows.get(top).apart();
        if (rows.get(top - 1).bar().isPresent() || Lines.isHeading(line) || Lines.indexOf(line, "::=") >= 0) {
            return false;
        }
        List<Term> premises = reader.premises(line);
        if (premises.isEmpty()) {
            return touching
                    && (top == bar || Lines.hasRelation(line))
                    && reader.rules(line, List.of()).isEmpty();
        }
        boolean related = reader.areAbout(premises, rows.get(bar + 1).tokens());
        if (reader.areAxioms(premises)) {
            return related && touching && (top == bar || rows.get(top - 1).apart());
        }
        // `Γ ⊢ c : int` is an axiom, unless the conclusion has `c` in it.
        boolean constant = top < bar && premises.size() == 1 && vocabulary.isKeyword(Lines.last(line));
        return (related && (touching || isPremises(top - 1))) || (touching && !constant);
    }
}
