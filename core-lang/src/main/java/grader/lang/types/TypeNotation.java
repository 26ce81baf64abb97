package grader.lang.types;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Writes and reads types. One instance gives each unknown one name. */
public final class TypeNotation {
    private static final int LETTERS = 26;
    private static final Text A_TYPE = new Text("a type", "un type");

    private final IdentityHashMap<Type, String> names = new IdentityHashMap<>();
    private final Map<String, Type> variables = new HashMap<>();
    private final Budget budget;

    public TypeNotation(Budget budget) {
        this.budget = budget;
    }

    public String show(Type type, Position at) {
        StringBuilder out = new StringBuilder();
        write(type, false, 1, at, out);
        return out.toString();
    }

    Type read(Tokens tokens) {
        Type type = arrow(tokens, 1);
        tokens.accept(".");
        tokens.expectEnd();
        return type;
    }

    /** Reads a type that more text follows. Unless {@code withArrows}, it stops at an arrow outside parentheses. */
    public Type readPart(Tokens tokens, boolean withArrows) {
        return withArrows ? arrow(tokens, 1) : postfix(tokens, 1);
    }

    private void write(Type type, boolean tight, int nesting, Position at, StringBuilder out) {
        Budget.checkNesting(nesting, at);
        // Types share parts, so a small program can have a type that is too long to write.
        budget.allocate(1, at);
        Type resolved = type.resolved();
        if (resolved instanceof Type.Arrow arrow) {
            write(arrow.from(), true, nesting + 1, at, out.append(tight ? "(" : ""));
            write(arrow.to(), false, nesting + 1, at, out.append(" -> "));
            out.append(tight ? ")" : "");
        } else if (resolved instanceof Type.ListOf list) {
            write(list.element(), true, nesting + 1, at, out);
            out.append(" list");
        } else if (resolved instanceof Type.RefOf reference) {
            write(reference.content(), true, nesting + 1, at, out);
            out.append(" ref");
        } else if (resolved instanceof Type.Unit) {
            out.append("unit");
        } else {
            out.append(resolved instanceof Type.Int ? "int" : nameOf(resolved));
        }
    }

    private String nameOf(Type unknown) {
        int number = names.size();
        String suffix = number < LETTERS ? "" : Integer.toString(number / LETTERS);
        return names.computeIfAbsent(unknown, unnamed -> "'" + (char) ('a' + number % LETTERS) + suffix);
    }

    private Type arrow(Tokens tokens, int nesting) {
        Type type = postfix(tokens, nesting);
        return tokens.accept("->") ? new Type.Arrow(type, arrow(tokens, nesting + 1)) : type;
    }

    private Type postfix(Tokens tokens, int nesting) {
        Type type = atom(tokens, nesting);
        for (int height = nesting + 1; tokens.accept("list", "liste", "ref"); height++) {
            Budget.checkNesting(height, tokens.peek().position());
            type = tokens.peek(-1).is("ref") ? new Type.RefOf(type) : new Type.ListOf(type);
        }
        return type;
    }

    private Type atom(Tokens tokens, int nesting) {
        Budget.checkNesting(nesting, tokens.peek().position());
        if (tokens.accept("(")) {
            Type inner = arrow(tokens, nesting + 1);
            tokens.expect(")");
            return inner;
        }
        if (tokens.accept("int", "nat")) {
            return new Type.Int();
        }
        if (tokens.accept("unit", "void")) {
            return new Type.Unit();
        }
        if (tokens.accept("ref")) {
            return new Type.RefOf(atom(tokens, nesting + 1));
        }
        boolean quoted = tokens.accept("'", "`");
        Token name = tokens.peek();
        // Without a quote, only a letter such as α or τ1 is a variable: `bool` is not one.
        if (name.kind() != Token.Kind.WORD || !(quoted || name.text().matches("\\p{L}[\\p{N}']*"))) {
            throw tokens.expected(A_TYPE);
        }
        return variables.computeIfAbsent(tokens.next().folded(), unseen -> new Type.Unknown());
    }
}
