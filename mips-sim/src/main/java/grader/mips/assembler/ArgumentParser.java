package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Reads operands, and works out the arithmetic in them. */
final class ArgumentParser {
    private final Tokens tokens;
    private final Symbols symbols;

    /** Whether {@code 1 -2} is two numbers, as in a list of data, rather than a difference. */
    private final boolean inList;

    private ArgumentParser(Tokens tokens, Symbols symbols, boolean inList) {
        this.tokens = tokens;
        this.symbols = symbols;
        this.inList = inList;
    }

    static ArgumentParser ofList(Tokens tokens, Symbols symbols) {
        return new ArgumentParser(tokens, symbols, true);
    }

    static ArgumentParser ofSingle(Tokens tokens, Symbols symbols) {
        return new ArgumentParser(tokens, symbols, false);
    }

    static List<Argument> operands(Tokens tokens, Symbols symbols) {
        ArgumentParser parser = new ArgumentParser(tokens, symbols, false);
        List<Argument> arguments = new ArrayList<>(3);
        while (tokens.hasOperand()) {
            arguments.add(parser.operand());
        }
        return arguments;
    }

    /** A number, a label, or their sum. */
    Argument value() {
        tokens.hasOperand();
        return sum(0);
    }

    /** A real number, which may be written as an integer of any size. */
    double real() {
        boolean negative = tokens.at(Kind.MINUS);
        if (tokens.peek().isSign()) {
            tokens.take();
        }
        Token token = tokens.peek();
        boolean isNamed = token.is(Kind.NAME)
                && (token.text().equals("Infinity") || token.text().equals("NaN"));
        boolean isDecimal =
                token.is(Kind.INTEGER) && Numerals.digits(token.text(), 0, 10).isPresent();
        double magnitude = token.is(Kind.REAL) || isNamed || isDecimal
                ? Double.parseDouble(tokens.take().text())
                : factor(0).constant();
        return negative ? -magnitude : magnitude;
    }

    private Argument operand() {
        Token first = tokens.peek();
        if (tokens.skip(Kind.REGISTER)) {
            return new Argument(Argument.Kind.REGISTER, first, first.value(), null, 0, 0);
        }
        if (tokens.skip(Kind.FLOAT_REGISTER)) {
            return new Argument(Argument.Kind.FLOAT_REGISTER, first, first.value(), null, 0, 0);
        }
        if (first.is(Kind.REAL) || (first.isSign() && tokens.peek(1).is(Kind.REAL))) {
            return new Argument(Argument.Kind.REAL, first, 0, null, 0, real());
        }
        Argument value = atBase() ? Argument.value(first, null, 0) : sum(0);
        // A comma may even stand between an offset and its base.
        if (!tokens.hasOperand() || !tokens.skip(Kind.OPEN)) {
            return value;
        }
        int base = tokens.expect(Kind.REGISTER).value();
        tokens.expect(Kind.CLOSE);
        return value.basedOn(base);
    }

    private boolean atBase() {
        if (!tokens.at(Kind.OPEN)) {
            return false;
        }
        Token inside = tokens.peek(1);
        return inside.is(Kind.REGISTER)
                || (inside.is(Kind.NAME) && inside.text().startsWith("$"));
    }

    private Argument sum(int depth) {
        Argument sum = product(depth);
        while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
            if (inList && depth == 0 && signsNextItem(sum)) {
                break;
            }
            Token operator = tokens.take();
            Argument term = product(depth);
            if (term.label() != null) {
                throw OperandMistakes.labelArithmetic(operator);
            }
            int number = operator.is(Kind.PLUS) ? sum.number() + term.number() : sum.number() - term.number();
            sum = Argument.value(sum.at(), sum.label(), number);
        }
        return sum;
    }

    /** Both simulators read even {@code .word 5-2} as two words. */
    private boolean signsNextItem(Argument before) {
        Token sign = tokens.peek();
        Token after = tokens.peek(1);
        boolean betweenNumbers = sign.is(Kind.MINUS) && before.label() == null && after.is(Kind.INTEGER);
        return !after.spaced() && (sign.spaced() || betweenNumbers);
    }

    private Argument product(int depth) {
        Argument product = factor(depth);
        while (tokens.at(Kind.TIMES) || tokens.at(Kind.DIVIDE)) {
            Token operator = tokens.take();
            int right = factor(depth).constant();
            int left = product.constant();
            if (operator.is(Kind.DIVIDE) && right == 0) {
                throw OperandMistakes.divisionByZero(operator);
            }
            long exact = operator.is(Kind.TIMES) ? (long) left * right : left / right;
            if (exact < Integer.MIN_VALUE || exact >= 1L << Integer.SIZE) {
                throw OperandMistakes.productTooLarge(operator);
            }
            product = Argument.value(product.at(), null, (int) exact);
        }
        return product;
    }

    private Argument factor(int depth) {
        Token token = tokens.take();
        Limit.NESTING.check(depth, token);
        return switch (token.kind()) {
            case INTEGER -> Argument.value(token, null, token.value());
            case NAME -> {
                Integer constant = symbols.constant(token.text());
                yield constant == null ? Argument.value(token, token, 0) : Argument.value(token, null, constant);
            }
            case PLUS -> factor(depth + 1);
            case MINUS -> Argument.value(token, null, -factor(depth + 1).constant());
            case OPEN -> {
                Argument inside = sum(depth + 1);
                tokens.expect(Kind.CLOSE);
                yield inside;
            }
            case REAL -> throw OperandMistakes.notInteger(token);
            case END, STRING -> throw Mistakes.expected(Kind.INTEGER, token);
            default -> throw Mistakes.unexpected(token);
        };
    }
}
