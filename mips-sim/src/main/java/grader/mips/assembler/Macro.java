package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A macro's parameters and statements. */
final class Macro {
    /** No source can spell a label with this in it. */
    private static final char USE_MARK = '@';

    private final Token name;
    private final Map<String, Integer> parameters = new HashMap<>();
    private final List<List<Token>> body = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();
    private int arity;

    Macro(Token name) {
        this.name = name;
    }

    /** A label without the mark that makes it one use's own. */
    static String asWritten(String label) {
        int mark = label.indexOf(USE_MARK);
        return mark < 0 ? label : label.substring(0, mark);
    }

    Token name() {
        return name;
    }

    int arity() {
        return arity;
    }

    List<List<Token>> body() {
        return body;
    }

    void addParameter(Token parameter) {
        parameters.putIfAbsent(parameter.text(), arity++);
    }

    void addStatement(List<Token> statement) {
        if (statement.isEmpty()) {
            return;
        }
        body.add(statement);
        for (int i = 0; i + 1 < statement.size() && statement.get(i + 1).is(Kind.COLON); i += 2) {
            if (Directive.of(statement.get(i)) == null) {
                labels.add(statement.get(i).text());
            }
        }
    }

    /** A statement of the body with the arguments in place, and with labels that are this use's own. */
    List<Token> instantiate(List<Token> statement, List<List<Token>> arguments, int use) {
        List<Token> tokens = new ArrayList<>(statement.size());
        boolean operationSeen = false;
        for (int i = 0; i < statement.size(); i++) {
            Token token = statement.get(i);
            boolean beforeColon =
                    i + 1 < statement.size() && statement.get(i + 1).is(Kind.COLON);
            // A label may be spelt like the mnemonic before it, as in "b b".
            boolean isOperation = !operationSeen && !beforeColon && !token.is(Kind.COLON);
            operationSeen |= isOperation;
            Integer parameter = token.is(Kind.STRING) ? null : parameters.get(token.text());
            if (parameter != null) {
                tokens.addAll(arguments.get(parameter));
            } else if (token.is(Kind.NAME) && !isOperation && labels.contains(token.text())) {
                tokens.add(token.renamed(token.text() + USE_MARK + use));
            } else {
                tokens.add(token);
            }
        }
        return tokens;
    }
}
