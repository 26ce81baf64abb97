package grader.lang.sign;

import grader.lang.sign.Expression.Binary;
import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Constant;
import grader.lang.sign.Expression.IfZero;
import grader.lang.sign.Expression.Negation;
import grader.lang.sign.Expression.Variable;
import grader.lang.source.Budget;
import grader.lang.source.Lexer;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads programs, with a method for each rule.
 *
 * <pre>
 * program    = definition+
 * definition = "def" name "(" name ")" "=" sum (";" | ";;")*
 * sum        = product (("+" | "-") product)*
 * product    = operand (("*" | "/") operand)*
 * operand    = integer | name | name "(" sum ")" | "(" sum ")" | "-" operand
 *            | "ifzero" sum "then" sum "else" sum
 * </pre>
 */
final class Parser {
    private static final List<String> KEYWORDS = List.of("def", "ifzero", "then", "else");
    private static final Text A_FUNCTION = new Text("a function's name", "un nom de fonction");
    private static final Text A_PARAMETER = new Text("the parameter's name", "le nom du paramètre");
    private static final Text AN_EXPRESSION = new Text("an expression", "une expression");
    private static final Text OPERATOR_OR_DEFINITION = new Text("an operator or `def`", "un opérateur ou `def`");

    private final Tokens tokens;
    private int nesting;

    /** A tree with its height, which a chain such as 1+1+1 raises with no recursion in the parser. */
    private record Tree(Expression root, int height) {
        static Tree over(Expression root, Tree... children) {
            int tallest = 0;
            for (Tree child : children) {
                tallest = Math.max(tallest, child.height());
            }
            Budget.checkNesting(tallest + 1, root.at());
            return new Tree(root, tallest + 1);
        }
    }

    private Parser(String text) {
        this.tokens = Lexer.read(text);
    }

    static List<Definition> program(String text) {
        Parser parser = new Parser(text);
        List<Definition> definitions = new ArrayList<>();
        do {
            definitions.add(parser.definition());
        } while (!parser.tokens.atEnd());
        return definitions;
    }

    static Expression expression(String text) {
        Parser parser = new Parser(text);
        Expression expression = parser.sum().root();
        parser.tokens.expectEnd();
        return expression;
    }

    private Definition definition() {
        tokens.expect("def");
        Token name = name(A_FUNCTION);
        tokens.expect("(");
        Token parameter = name(A_PARAMETER);
        tokens.expect(")");
        tokens.expect("=");
        Expression body = sum().root();
        boolean closed = false;
        while (tokens.accept(";") || tokens.accept(";;")) {
            closed = true;
        }
        if (!closed && !tokens.atEnd() && !tokens.at("def")) {
            throw tokens.expected(OPERATOR_OR_DEFINITION);
        }
        return new Definition(name.text(), parameter.text(), body, name.position());
    }

    private Tree sum() {
        Tree sum = product();
        while (tokens.at("+") || tokens.at("-")) {
            Token operator = tokens.next();
            sum = binary(sum, operator, product());
        }
        return sum;
    }

    private Tree product() {
        Tree product = operand();
        while (tokens.at("*") || tokens.at("/")) {
            Token operator = tokens.next();
            product = binary(product, operator, operand());
        }
        return product;
    }

    private static Tree binary(Tree left, Token symbol, Tree right) {
        Operator operator = Operator.ofSymbol(symbol.text()).orElseThrow();
        return Tree.over(new Binary(operator, left.root(), right.root(), symbol.position()), left, right);
    }

    private Tree operand() {
        Position at = tokens.peek().position();
        Budget.checkNesting(++nesting, at);
        Tree operand;
        if (tokens.peek().kind() == Token.Kind.NUMBER) {
            operand = Tree.over(new Constant(tokens.integer(), at));
        } else if (tokens.accept("-")) {
            Tree negated = operand();
            operand = Tree.over(new Negation(negated.root(), at), negated);
        } else if (tokens.accept("ifzero")) {
            operand = ifZero(at);
        } else if (tokens.at("(")) {
            operand = parenthesised();
        } else {
            operand = variableOrCall();
        }
        nesting--;
        return operand;
    }

    private Tree ifZero(Position at) {
        Tree condition = sum();
        tokens.expect("then");
        Tree whenZero = sum();
        tokens.expect("else");
        Tree otherwise = sum();
        IfZero test = new IfZero(condition.root(), whenZero.root(), otherwise.root(), at);
        return Tree.over(test, condition, whenZero, otherwise);
    }

    private Tree parenthesised() {
        tokens.expect("(");
        Tree inside = sum();
        tokens.expect(")");
        return inside;
    }

    private Tree variableOrCall() {
        Token name = name(AN_EXPRESSION);
        if (!tokens.at("(")) {
            return Tree.over(new Variable(name.text(), name.position()));
        }
        Tree argument = parenthesised();
        return Tree.over(new Call(name.text(), argument.root(), name.position()), argument);
    }

    private Token name(Text expected) {
        if (tokens.peek().kind() != Token.Kind.WORD || KEYWORDS.stream().anyMatch(tokens::at)) {
            throw tokens.expected(expected);
        }
        return tokens.next();
    }
}
