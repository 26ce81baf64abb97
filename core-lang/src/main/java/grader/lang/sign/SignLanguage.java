package grader.lang.sign;

import grader.lang.program.Language;
import grader.lang.program.Strategy;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The arithmetic language of part 1 of the ENS exam of January 2012. */
public final class SignLanguage implements Language {
    @Override
    public String name() {
        return "sign";
    }

    @Override
    public SignProgram parse(String text) {
        return new SignProgram(Parser.program(text), Optional.empty());
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(Strategy.VALUE);
    }

    @Override
    public List<String> analyses() {
        return Arrays.stream(Analysis.values()).map(Analysis::key).toList();
    }

    @Override
    public String readValue(Tokens tokens) {
        int parentheses = 0;
        while (tokens.accept("(")) {
            parentheses++;
        }
        if (tokens.peek(1).kind() == Token.Kind.NUMBER) {
            tokens.accept("+");
        }
        BigInteger value = tokens.integer();
        for (; parentheses > 0; parentheses--) {
            tokens.expect(")");
        }
        tokens.expectEnd();
        return value.toString();
    }
}
