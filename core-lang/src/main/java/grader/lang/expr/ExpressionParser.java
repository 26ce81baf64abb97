package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import grader.lang.vm.Operation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads expressions. From tightest: calls and unary minus, products, sums, one comparison. */
final class ExpressionParser {
    static final Set<String> KEYWORDS = Set.of("def", "val", "let", "in", "if", "then", "else", "true", "false");

    private static final Text AN_EXPRESSION = new Text("an expression", "une expression");
    private static final Text A_NAME = new Text("a name", "un nom");
    private static final Text COMMA_OR_CLOSE = new Text("`,` or `)`", "`,` ou `)`");

    private final Tokens tokens;

    /** A chain of operators grows a tree with no recursion here, and the walks over it do recurse. */
    private final IdentityHashMap<Expression, Integer> heights = new IdentityHashMap<>();

    private int nesting;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        Expression left = sum();
        Position at = tokens.peek().position();
        Optional<Operation> comparison = comparison();
        if (comparison.isEmpty()) {
            return left;
        }
        // The course marks a comparison with a question mark.
        tokens.accept("?");
        return measured(new Expression.Binary(comparison.get(), left, sum(), at));
    }

    Token name() {
        if (!atName()) {
            throw tokens.expected(A_NAME);
        }
        return tokens.next();
    }

    Binder binder() {
        Token name = name();
        return new Binder(name.text(), annotation(), name.position());
    }

    Optional<Type> annotation() {
        return tokens.accept(":") ? Optional.of(Type.read(tokens)) : Optional.empty();
    }

    void definedAs() {
        if (!tokens.accept("=", "≔")) {
            tokens.expect(":=");
        }
    }

    /** Items between parentheses, with commas. */
    <T> List<T> list(Supplier<T> item) {
        tokens.expect("(");
        List<T> items = new ArrayList<>();
        while (!tokens.accept(")")) {
            if (!items.isEmpty() && !tokens.accept(",")) {
                throw tokens.expected(COMMA_OR_CLOSE);
            }
            items.add(item.get());
        }
        return items;
    }

    private Optional<Operation> comparison() {
        if (tokens.accept("≤", "⩽")) {
            return Optional.of(Operation.AT_MOST);
        }
        if (tokens.accept("≥", "⩾")) {
            return Optional.of(Operation.AT_LEAST);
        }
        if (tokens.accept("<")) {
            return Optional.of(tokens.accept("=") ? Operation.AT_MOST : Operation.LESS);
        }
        if (tokens.accept(">")) {
            return Optional.of(tokens.accept("=") ? Operation.AT_LEAST : Operation.GREATER);
        }
        if (tokens.accept("=")) {
            tokens.accept("=");
            return Optional.of(Operation.EQUAL);
        }
        return Optional.empty();
    }

    private Expression sum() {
        Expression sum = product();
        while (tokens.at("+") || tokens.at("-")) {
            Token sign = tokens.next();
            Operation operation = sign.is("+") ? Operation.ADD : Operation.SUB;
            sum = measured(new Expression.Binary(operation, sum, product(), sign.position()));
        }
        return sum;
    }

    private Expression product() {
        Expression product = operand();
        while (tokens.at("*") || tokens.at("/")) {
            Token sign = tokens.next();
            Operation operation = sign.is("*") ? Operation.MUL : Operation.DIV;
            product = measured(new Expression.Binary(operation, product, operand(), sign.position()));
        }
        return product;
    }

    private Expression operand() {
        Position at = tokens.peek().position();
        Budget.checkNesting(++nesting, at);
        Expression operand = measured(primary(at));
        nesting--;
        return operand;
    }

    private Expression primary(Position at) {
        if (tokens.peek(tokens.at("-") ? 1 : 0).kind() == Token.Kind.NUMBER) {
            return new Expression.Literal(new Datum.Int(tokens.integer()), at);
        }
        if (tokens.at("true") || tokens.at("false")) {
            return new Expression.Literal(new Datum.Bool(tokens.next().is("true")), at);
        }
        if (tokens.accept("-")) {
            return new Expression.Binary(Operation.SUB, new Expression.Literal(Datum.of(0), at), operand(), at);
        }
        if (tokens.accept("(")) {
            return before(")");
        }
        if (tokens.accept("if")) {
            return new Expression.If(before("then"), before("else"), expression(), at);
        }
        if (tokens.accept("let")) {
            Binder variable = binder();
            definedAs();
            return new Expression.Let(variable, before("in"), expression(), at);
        }
        if (!atName()) {
            throw tokens.expected(AN_EXPRESSION);
        }
        String name = tokens.next().text();
        // A parenthesis on a later line starts the program's bare expression.
        boolean called = tokens.at("(") && (nesting > 1 || tokens.peek().line() == at.line());
        return called
                ? new Expression.Call(name, Expression.Call.UNKNOWN, list(this::expression), at)
                : new Expression.Name(name, at);
    }

    private Expression before(String closing) {
        Expression expression = expression();
        tokens.expect(closing);
        return expression;
    }

    private boolean atName() {
        return tokens.peek().kind() == Token.Kind.WORD
                && !KEYWORDS.contains(tokens.peek().text().toLowerCase(Locale.ROOT));
    }

    private Expression measured(Expression expression) {
        int height = 1;
        for (Expression part : expression.parts()) {
            height = Math.max(height, 1 + heights.getOrDefault(part, 1));
        }
        Budget.checkNesting(height, expression.at());
        heights.put(expression, height);
        return expression;
    }
}
