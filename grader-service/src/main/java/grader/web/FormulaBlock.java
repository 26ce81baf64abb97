package grader.web;

import org.commonmark.node.Block;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** Reads a formula after a line {@code $$}, in which a line that starts with a plus or a minus starts no list. */
final class FormulaBlock extends AbstractBlockParser {
    private static final String FENCE = "$$";

    private final Block block = new Mathematics.Fenced();
    private final StringBuilder tex = new StringBuilder();

    static @Nullable BlockStart start(ParserState state, MatchedBlockParser matched) {
        boolean closesInlineFormula = matched.getParagraphLines().getContent().startsWith(FENCE);
        return restOf(state).equals(FENCE) && !closesInlineFormula
                ? BlockStart.of(new FormulaBlock())
                        .atIndex(state.getLine().getContent().length())
                : BlockStart.none();
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        String line = restOf(state);
        if (line.endsWith(FENCE)) {
            tex.append(line, 0, line.length() - FENCE.length());
            return BlockContinue.finished();
        }
        // As in TeX, a blank line ends it: a forgotten fence does not swallow the statement.
        return line.isEmpty() ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        tex.append(line.getContent()).append('\n');
    }

    @Override
    public void closeBlock() {
        block.appendChild(new Mathematics.Formula(tex.toString(), true));
    }

    private static String restOf(ParserState state) {
        return state.getLine()
                .getContent()
                .toString()
                .substring(state.getIndex())
                .strip();
    }
}
