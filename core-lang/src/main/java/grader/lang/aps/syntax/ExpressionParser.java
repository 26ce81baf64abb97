package grader.lang.aps.syntax;

import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads types, parameters, expressions and l-values. */
final class ExpressionParser {
    private static final Text A_TYPE = new Text("a type", "un type");
    private static final Text AN_EXPRESSION = new Text("an expression", "une expression");
    private static final Text AN_ARGUMENT = new Text("an argument", "un argument");
    private static final Text ARGUMENT_OR_END = new Text("an argument or `)`", "un argument ou `)`");
    private static final Text AN_LVALUE = new Text("a name or `(nth …)`", "un nom ou `(nth …)`");
    private static final Text STAR_OR_ARROW = new Text("`*` or `->`", "`*` ou `->`");
    private static final Text COMMA_OR_END = new Text("`,` or `]`", "`,` ou `]`");

    private final Cursor tokens;

    ExpressionParser(Cursor tokens) {
        this.tokens = tokens;
    }

    Type type() {
        if (tokens.accept("int")) {
            return Type.Base.INT;
        } else if (tokens.accept("bool")) {
            return Type.Base.BOOL;
        } else if (tokens.accept("void")) {
            return Type.Base.VOID;
        } else if (!tokens.accept("(")) {
            throw tokens.expected(A_TYPE);
        }
        tokens.descend();
        Type type = tokens.accept("vec") ? new Type.Vec(type()) : arrow();
        tokens.expect(")");
        tokens.ascend();
        return type;
    }

    private Type arrow() {
        List<Type> parameters = new ArrayList<>();
        do {
            parameters.add(type());
        } while (tokens.accept("*"));
        if (!tokens.accept("->")) {
            throw tokens.expected(STAR_OR_ARROW);
        }
        return new Type.Arrow(List.copyOf(parameters), type());
    }

    List<Parameter> parameters(boolean ofProcedure) {
        tokens.expect("[");
        List<Parameter> parameters = new ArrayList<>();
        do {
            Position at = tokens.position();
            boolean byReference = ofProcedure && !tokens.peek(1).is(":") && tokens.accept("var");
            String name = tokens.name();
            tokens.expect(":");
            Type type = type();
            parameters.add(new Parameter(name, byReference ? new Type.Ref(type) : type, at));
        } while (tokens.accept(","));
        if (!tokens.accept("]")) {
            throw tokens.expected(COMMA_OR_END);
        }
        return List.copyOf(parameters);
    }

    boolean atExpression() {
        return tokens.at("(") || tokens.at("[") || tokens.atName() || tokens.atNumber();
    }

    Expression expression() {
        Position at = tokens.position();
        if (tokens.atNumber()) {
            return new Expression.Literal(tokens.integer(), at);
        } else if (tokens.atName()) {
            return name();
        } else if (!atExpression()) {
            throw tokens.expected(AN_EXPRESSION);
        }
        tokens.descend();
        Expression expression;
        if (tokens.accept("(")) {
            expression = form(at);
            tokens.expect(")");
        } else {
            expression = new Expression.Abstraction(parameters(false), expression(), at);
        }
        tokens.ascend();
        return expression;
    }

    private Expression form(Position at) {
        if (tokens.accept("if")) {
            return new Expression.Conditional(expression(), expression(), expression(), at);
        } else if (tokens.accept("and")) {
            return new Expression.And(expression(), expression(), at);
        } else if (tokens.accept("or")) {
            return new Expression.Or(expression(), expression(), at);
        }
        Expression function = expression();
        List<Expression> arguments = arguments(false);
        if (!tokens.at(")")) {
            throw tokens.expected(ARGUMENT_OR_END);
        }
        return new Expression.Application(function, arguments, at);
    }

    List<Expression> arguments(boolean ofCall) {
        if (!atExpression()) {
            throw tokens.expected(AN_ARGUMENT);
        }
        List<Expression> arguments = new ArrayList<>();
        while (atExpression()) {
            arguments.add(ofCall && tokens.opens("adr") ? address() : expression());
        }
        return List.copyOf(arguments);
    }

    private Expression address() {
        Position at = tokens.next().position();
        tokens.next();
        Expression address = new Expression.AddressOf(lvalue(), at);
        tokens.expect(")");
        return address;
    }

    Expression.LValue lvalue() {
        if (tokens.atName()) {
            return name();
        } else if (!tokens.at("(")) {
            throw tokens.expected(AN_LVALUE);
        }
        Position at = tokens.next().position();
        tokens.expect("nth");
        tokens.descend();
        Expression.LValue element = new Expression.Element(lvalue(), expression(), at);
        tokens.expect(")");
        tokens.ascend();
        return element;
    }

    Expression.Name name() {
        Position at = tokens.position();
        return new Expression.Name(tokens.name(), at);
    }
}
