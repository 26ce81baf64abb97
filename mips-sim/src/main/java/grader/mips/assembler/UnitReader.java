package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import grader.mips.image.Dialect;
import grader.mips.image.Origin;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads one unit from top to bottom: finds its labels, records and expands its macros, and passes the rest on. */
final class UnitReader {
    private final Unit unit;
    private final Dialect dialect;
    private final TextSegment text;
    private final Problems problems;
    private final Macros macros = new Macros();
    private final Statements statements;

    /** The macro whose body is being read. */
    private @Nullable Macro open;

    private int uses;

    /** The start of the statement of the source that is being assembled, however deep in macros. */
    private Token outermost = Token.START;

    UnitReader(AssembledUnit into, Dialect dialect, TextSegment text, DataSegment data, Problems problems) {
        this.unit = into.unit();
        this.dialect = dialect;
        this.text = text;
        this.problems = problems;
        this.statements = new Statements(into, dialect, text, data, macros);
    }

    /** Gives the address of the unit's first instruction, if it has one. */
    OptionalInt read() {
        if (unit.text().length() > Limit.SOURCE.most()) {
            problems.report(unit, Mistakes.beyond(Limit.SOURCE, Token.START));
        }
        Lexer lexer = new Lexer(unit.text(), dialect);
        while (lexer.hasStatement()) {
            List<Token> tokens = lexer.statement();
            int labelTokens = labelTokens(tokens);
            if (labelTokens < tokens.size()) {
                outermost = tokens.get(labelTokens);
                text.startStatement(
                        new Origin(unit.name(), outermost.line(), outermost.column(), lexer.written(labelTokens)));
            }
            if (open != null) {
                addToBody(open, tokens, labelTokens);
            } else if (!tokens.isEmpty()) {
                assemble(tokens, 0);
            }
        }
        if (open != null) {
            problems.report(unit, Mistakes.macroUnclosed(open.name()));
        }
        return statements.firstInstruction();
    }

    /** How many of the first tokens are labels and their colons. */
    private static int labelTokens(List<Token> tokens) {
        int count = 0;
        while (count + 1 < tokens.size()
                && tokens.get(count + 1).is(Kind.COLON)
                && (tokens.get(count).is(Kind.NAME) || tokens.get(count).is(Kind.PARAMETER))
                && Directive.of(tokens.get(count)) == null) {
            count += 2;
        }
        return count;
    }

    private void addToBody(Macro macro, List<Token> tokens, int labelTokens) {
        Directive directive = labelTokens < tokens.size() ? Directive.of(tokens.get(labelTokens)) : null;
        if (directive == Directive.END_MACRO) {
            macro.addStatement(tokens.subList(0, labelTokens));
            open = null;
        } else if (directive == Directive.MACRO) {
            problems.report(unit, Mistakes.macroUnclosed(macro.name()));
            open = null;
            assemble(tokens, 0);
        } else {
            macro.addStatement(tokens);
        }
    }

    private void assemble(List<Token> written, int depth) {
        try {
            List<Token> substituted = macros.substituted(written);
            Tokens tokens = new Tokens(substituted);
            for (int left = labelTokens(substituted); left > 0; left -= 2) {
                define(tokens.take());
                tokens.take();
            }
            if (tokens.hasOperand()) {
                operation(tokens, depth);
            }
        } catch (Mistake mistake) {
            problems.report(unit, mistake);
        }
    }

    private void define(Token label) {
        try {
            statements.label(label);
        } catch (Mistake mistake) {
            problems.report(unit, mistake);
        }
    }

    private void operation(Tokens tokens, int depth) {
        Token name = tokens.peek();
        if (Directive.of(name) == Directive.MACRO && depth == 0) {
            tokens.take();
            open = new Macro(tokens.peek());
            macros.declare(open, tokens);
            return;
        }
        Map<Integer, Macro> overloads = name.is(Kind.NAME) ? macros.named(name.text()) : Map.of();
        if (!overloads.isEmpty()) {
            List<Token> rest = tokens.rest();
            List<List<Token>> arguments = Macros.arguments(rest.subList(1, rest.size()));
            Macro macro = overloads.get(arguments.size());
            if (macro != null) {
                expand(macro, arguments, depth + 1);
                return;
            }
            if (Mnemonics.named(name.text()) == null) {
                throw Mistakes.macroArity(name, overloads.keySet(), arguments.size());
            }
        }
        statements.assemble(tokens);
    }

    private void expand(Macro macro, List<List<Token>> arguments, int depth) {
        Limit.MACRO_DEPTH.check(depth, outermost);
        int use = uses++;
        for (List<Token> statement : macro.body()) {
            List<Token> instance = macro.instantiate(statement, arguments, use);
            for (Token token : instance) {
                macros.charge(token, outermost);
            }
            assemble(instance, depth);
        }
    }
}
