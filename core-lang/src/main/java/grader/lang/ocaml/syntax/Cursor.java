package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The place of the parsers in the tokens, and their errors. */
final class Cursor {
    private static final Text EXPECTED = new Text("expected {0}, found {1}", "on attend {0}, on trouve {1}");
    private static final Text UNCLOSED = new Text(
            "expected `{0}` for the `{1}` of line {2}, found {3}",
            "on attend `{0}` pour le `{1}` de la ligne {2}, on trouve {3}");
    private static final Text THE_END = new Text("the end of the text", "la fin du texte");
    private static final Text A_NAME = new Text("a name in lower case", "un nom en minuscules");
    private static final Text A_CAPITAL = new Text("a name with a capital", "un nom commençant par une majuscule");
    private static final Text VARIANTS = new Text("polymorphic variants", "les variants polymorphes");
    static final Text OBJECTS = new Text("objects and classes", "les objets et les classes");
    private static final Text EXTENSIONS = new Text("extension nodes", "les nœuds d'extension");
    private static final Text COERCIONS = new Text("coercions with `:>`", "les coercitions par `:>`");
    private static final Text INDEXING = new Text("user-defined indexing", "les opérateurs d'indexation");

    private final List<Token> tokens;
    private final Budget budget;
    private int index;
    private Nesting nesting = new Nesting();

    Cursor(List<Token> tokens, Budget budget) {
        this.tokens = tokens;
        this.budget = budget;
    }

    Token peek() {
        return tokens.get(index);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(index + ahead, tokens.size() - 1));
    }

    Position position() {
        return peek().at();
    }

    Token next() {
        Token token = peek();
        budget.step(token.at());
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    int mark() {
        return index;
    }

    /** Goes on at the top level from another token. */
    void restart(int mark) {
        index = mark;
        nesting = new Nesting();
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected(Text.of("`" + spelling + "`"));
        }
    }

    /** Reads the token that an earlier one calls for. */
    void close(String spelling, Token opening) {
        if (!accept(spelling)) {
            throw refusal(UNCLOSED.with(spelling, opening.text(), opening.at().line(), found()));
        }
    }

    void expectEnd() {
        if (!at(Token.Kind.END)) {
            throw expected(THE_END);
        }
    }

    String lower() {
        if (!at(Token.Kind.LOWER)) {
            throw expected(A_NAME);
        }
        return next().text();
    }

    String upper() {
        if (!at(Token.Kind.UPPER)) {
            throw expected(A_CAPITAL);
        }
        return next().text();
    }

    /** Reads the modules of {@code A.B.x}, with their dots. */
    List<String> modules() {
        List<String> modules = new ArrayList<>(1);
        while (at(Token.Kind.UPPER) && peek(1).is(".")) {
            modules.add(next().text());
            next();
        }
        return modules;
    }

    Name lowerName() {
        Position at = position();
        return new Name(modules(), lower(), at);
    }

    Name upperName() {
        Position at = position();
        return new Name(modules(), upper(), at);
    }

    /** Whether an operator in parentheses comes next. */
    boolean atOperatorName() {
        return at("(") && peek(2).is(")") && Precedence.isOperator(peek(1).fixed());
    }

    String valueName() {
        if (!atOperatorName()) {
            return lower();
        }
        next();
        String operator = next().text();
        next();
        return operator;
    }

    void descend() {
        nesting.descend(position());
    }

    void ascend() {
        nesting.ascend();
    }

    RuntimeException expected(Text what) {
        return refusal(EXPECTED.with(what, found()));
    }

    /** A syntax error, unless the next token belongs to a part of OCaml that is not read. */
    RuntimeException refusal(Text reason) {
        Token token = peek();
        RuntimeException lexical = token.refusal();
        if (lexical != null) {
            return lexical;
        }
        Text construct = beyondSubset(token);
        return construct == null
                ? new Fault(Fault.Kind.SYNTAX, token.at(), reason)
                : new Unsupported(token.at(), construct);
    }

    private @Nullable Text beyondSubset(Token token) {
        Token.Kind following = peek(1).kind();
        boolean named = following == Token.Kind.UPPER || following == Token.Kind.LOWER;
        String spelling = token.fixed();
        return switch (spelling) {
            case "`" -> named ? VARIANTS : null;
            case "[<", "[>" -> VARIANTS;
            case "class" -> index == 0 || token.first() || tokens.get(index - 1).is(";;") ? OBJECTS : null;
            case "#" -> named && !token.first() ? OBJECTS : null;
            case "[%" -> EXTENSIONS;
            case ":>" -> COERCIONS;
            default -> spelling.length() > 1 && spelling.startsWith(".") && opensIndex(peek(1)) ? INDEXING : null;
        };
    }

    private static boolean opensIndex(Token token) {
        return token.is("(") || token.is("[") || token.is("{");
    }

    private Text found() {
        Token token = peek();
        if (token.text().isEmpty()) {
            return THE_END;
        }
        int first = token.text().codePointAt(0);
        boolean unprintable = Character.isISOControl(first) || Character.getType(first) == Character.SURROGATE;
        return Text.of(
                unprintable ? String.format(Locale.ROOT, "U+%04X", first) : "`" + Excerpt.of(token.text()) + "`");
    }
}
