package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The macros and {@code .eqv} names of one unit, and how much text they have made. */
final class Macros {
    /** A long word is hashed and copied wherever it lands, so it counts as a token for every so many characters. */
    private static final int CHARACTERS_PER_TOKEN = 32;

    private final Map<String, Map<Integer, Macro>> byNameAndArity = new LinkedHashMap<>();
    private final Map<String, List<Token>> equivalents = new HashMap<>();
    private long produced;

    /** Reads what follows {@code .macro}, into a macro whose body is still to come. */
    void declare(Macro macro, Tokens header) {
        header.expect(Kind.NAME);
        while (header.hasOperand()) {
            Token token = header.take();
            if (token.is(Kind.PARAMETER) || (token.is(Kind.NAME) && token.text().startsWith("$"))) {
                macro.addParameter(token);
            } else if (!token.is(Kind.OPEN) && !token.is(Kind.CLOSE)) {
                throw Mistakes.expected(Kind.PARAMETER, token);
            }
        }
        byNameAndArity.putIfAbsent(macro.name().text(), new HashMap<>());
        named(macro.name().text()).put(macro.arity(), macro);
    }

    /** The macros of that name, by their number of parameters. */
    Map<Integer, Macro> named(String name) {
        return byNameAndArity.getOrDefault(name, Map.of());
    }

    Set<String> names() {
        return byNameAndArity.keySet();
    }

    /** Each argument is one token, with its sign. Parentheses mean nothing. */
    static List<List<Token>> arguments(List<Token> written) {
        Tokens tokens = new Tokens(written);
        List<List<Token>> arguments = new ArrayList<>();
        while (tokens.hasOperand()) {
            Token token = tokens.take();
            if (token.isSign() && tokens.hasOperand()) {
                arguments.add(List.of(token, tokens.take()));
            } else if (!token.is(Kind.OPEN) && !token.is(Kind.CLOSE)) {
                arguments.add(List.of(token));
            }
        }
        return arguments;
    }

    /** Reads what follows {@code .eqv}. */
    void equate(Tokens tokens) {
        Token name = tokens.expect(Kind.NAME);
        if (!tokens.hasOperand()) {
            throw Mistakes.expected(Kind.INTEGER, tokens.peek());
        }
        equivalents.put(name.text(), tokens.rest());
        // A name that stands for itself is refused even if it is never used.
        substitute(name, name, new ArrayList<>(), 0);
    }

    /** The statement with each {@code .eqv} name replaced, except the one that it may define. */
    List<Token> substituted(List<Token> statement) {
        if (equivalents.isEmpty()) {
            return statement;
        }
        List<Token> tokens = new ArrayList<>(statement.size());
        for (int i = 0; i < statement.size(); i++) {
            Token token = statement.get(i);
            if (Directive.of(token) == Directive.EQV) {
                tokens.addAll(statement.subList(i, statement.size()));
                break;
            }
            substitute(token, token, tokens, 0);
        }
        return tokens;
    }

    void charge(Token token, Token blamed) {
        produced += 1 + token.text().length() / CHARACTERS_PER_TOKEN;
        Limit.EXPANSION.check(produced, blamed);
    }

    private void substitute(Token token, Token use, List<Token> into, int depth) {
        List<Token> equivalent = token.is(Kind.NAME) ? equivalents.get(token.text()) : null;
        if (equivalent == null) {
            into.add(depth == 0 ? token : token.movedTo(use, token.spaced()));
            return;
        }
        Limit.EQV_DEPTH.check(depth + 1L, use);
        for (Token part : equivalent) {
            charge(part, use);
            substitute(part, use, into, depth + 1);
        }
    }
}
