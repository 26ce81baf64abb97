package grader.lang.sign;

import grader.lang.sign.Expression.Binary;
import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Constant;
import grader.lang.sign.Expression.IfZero;
import grader.lang.sign.Expression.Negation;
import grader.lang.sign.Expression.Variable;
import java.util.List;

/** Writes definitions as the course lays them out, with only the parentheses that the parser needs. */
final class Printer {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int OPERAND = 2;

    private final StringBuilder text = new StringBuilder();

    private Printer() {}

    static String show(List<Definition> definitions) {
        Printer printer = new Printer();
        definitions.forEach(printer::definition);
        return printer.text.toString();
    }

    private void definition(Definition definition) {
        text.append("def ").append(definition.name());
        text.append('(').append(definition.parameter()).append(") =\n  ");
        whole(definition.body());
        text.append('\n');
    }

    private void whole(Expression expression) {
        print(expression, SUM, false);
    }

    /**
     * Prints an expression in its place.
     *
     * @param loosest the loosest operators that may stand here without parentheses
     * @param beforeOperator whether an operator follows, which an {@code else} branch would swallow
     */
    private void print(Expression expression, int loosest, boolean beforeOperator) {
        if (needsParentheses(expression, loosest, beforeOperator)) {
            parenthesised(expression);
        } else if (expression instanceof Constant constant) {
            text.append(constant.value());
        } else if (expression instanceof Variable variable) {
            text.append(variable.name());
        } else if (expression instanceof Negation negation) {
            text.append('-');
            print(negation.operand(), OPERAND, beforeOperator);
        } else if (expression instanceof Binary binary) {
            print(binary.left(), tightness(binary), true);
            text.append(' ').append(binary.operator().symbol()).append(' ');
            print(binary.right(), tightness(binary) + 1, beforeOperator);
        } else if (expression instanceof IfZero test) {
            text.append("ifzero ");
            whole(test.condition());
            text.append(" then ");
            whole(test.whenZero());
            text.append(" else ");
            whole(test.otherwise());
        } else if (expression instanceof Call call) {
            text.append(call.function());
            parenthesised(call.argument());
        } else {
            throw new AssertionError("No rule for " + expression);
        }
    }

    private void parenthesised(Expression expression) {
        text.append('(');
        whole(expression);
        text.append(')');
    }

    private static boolean needsParentheses(Expression expression, int loosest, boolean beforeOperator) {
        if (expression instanceof Binary binary) {
            return tightness(binary) < loosest;
        }
        return expression instanceof IfZero && beforeOperator;
    }

    private static int tightness(Binary binary) {
        return binary.operator().isMultiplicative() ? PRODUCT : SUM;
    }
}
