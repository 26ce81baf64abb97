package grader.lang.expr;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads declarations. */
final class Parser {
    private static final Text TWICE = new Text("`{0}` is defined twice", "`{0}` est défini deux fois");
    private static final Text A_DECLARATION =
            new Text("an operator, `def`, `val` or the end", "un opérateur, `def`, `val` ou la fin");

    private final Tokens tokens;
    private final ExpressionParser expressions;

    private Parser(String text) {
        this.tokens = Lexer.read(text);
        this.expressions = new ExpressionParser(tokens);
    }

    /** Declarations, then perhaps one bare expression. */
    static List<Declaration> program(String text) {
        return new Parser(text).declarations();
    }

    static Expression expression(String text) {
        Parser parser = new Parser(text);
        Expression expression = parser.expressions.expression();
        parser.tokens.expectEnd();
        return expression;
    }

    private List<Declaration> declarations() {
        List<Declaration> declarations = new ArrayList<>();
        Set<String> functions = new HashSet<>();
        do {
            declarations.add(declaration(functions));
        } while (!tokens.atEnd());
        return declarations;
    }

    private Declaration declaration(Set<String> functions) {
        boolean function = tokens.accept("def");
        if (!function && !tokens.accept("val")) {
            return bare();
        }
        Declaration declaration = function ? function(functions) : value();
        tokens.accept(";", ";;");
        return declaration;
    }

    private Declaration bare() {
        Position start = tokens.peek().position();
        int mark = tokens.mark();
        boolean startsPhrase = mark == 0
                || tokens.peek(-1).line() < start.line()
                || tokens.peek(-1).text().startsWith(";");
        if (!startsPhrase) {
            throw tokens.expected(A_DECLARATION);
        }
        Expression expression = expressions.expression();
        tokens.accept(";", ";;");
        tokens.expectEnd();
        return Declaration.Val.of(expression);
    }

    private Declaration value() {
        Binder binder = expressions.binder();
        expressions.definedAs();
        return new Declaration.Val(binder, expressions.expression());
    }

    private Declaration function(Set<String> functions) {
        Token name = expressions.name();
        checkNew(name.text(), name.position(), functions);
        List<Binder> parameters = expressions.list(expressions::binder);
        Set<String> names = new HashSet<>();
        parameters.forEach(parameter -> checkNew(parameter.name(), parameter.at(), names));
        Binder binder = new Binder(name.text(), expressions.annotation(), name.position());
        expressions.definedAs();
        return new Declaration.Def(binder, parameters, expressions.expression());
    }

    private static void checkNew(String name, Position at, Set<String> taken) {
        if (!taken.add(name)) {
            throw new Fault(Fault.Kind.SYNTAX, at, TWICE.with(Excerpt.of(name)));
        }
    }
}
