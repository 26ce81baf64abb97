package grader.lang.pcf.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Tokens;
import grader.lang.types.Type;
import grader.lang.types.TypeNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads names, parameters and the types that they are declared with. */
record Binders(Tokens tokens) {
    /** Dynamic binding compares names at each step. */
    private static final int LONGEST_NAME = 200;

    private static final Text A_NAME = new Text("a name", "un nom");
    private static final Text LONG_NAME =
            new Text("a name of more than {0} characters", "un nom de plus de {0} caractères");

    record Parameter(String name, Optional<Type> declared, Position at) {}

    String name() {
        if (!Keywords.isName(tokens.peek())) {
            throw tokens.expected(A_NAME);
        }
        if (tokens.peek().text().length() > LONGEST_NAME) {
            throw new Fault(Fault.Kind.LIMIT, tokens.peek().position(), LONG_NAME.with(LONGEST_NAME));
        }
        return tokens.next().text();
    }

    boolean acceptUnit() {
        return tokens.peek(1).is(")") && tokens.accept("(") && tokens.accept(")");
    }

    /** Any number of {@code x}, {@code ()} and {@code (x : τ)}. */
    List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        while (Keywords.isName(tokens.peek()) || tokens.at("(")) {
            parameters.add(parameter());
        }
        return parameters;
    }

    /** What stands between {@code Fun} or {@code Fix} and the body: one parameter or more, and the arrow. */
    List<Parameter> heading() {
        List<Parameter> parameters = new ArrayList<>(List.of(parameter()));
        if (tokens.at(":")) {
            Parameter only = parameters.remove(0);
            parameters.add(new Parameter(only.name(), annotation(false), only.at()));
        }
        parameters.addAll(parameters());
        if (!tokens.accept(".")) {
            tokens.expect("->");
        }
        return parameters;
    }

    Optional<Type> annotation(boolean withArrows) {
        if (!tokens.accept(":")) {
            return Optional.empty();
        }
        return Optional.of(new TypeNotation(new Budget(Limits.GRADING)).readPart(tokens, withArrows));
    }

    private Parameter parameter() {
        Position at = tokens.peek().position();
        if (acceptUnit()) {
            return new Parameter("_", Optional.of(new Type.Unit()), at);
        }
        if (!tokens.accept("(")) {
            return new Parameter(name(), Optional.empty(), at);
        }
        Parameter parameter = new Parameter(name(), annotation(true), at);
        tokens.expect(")");
        return parameter;
    }
}
