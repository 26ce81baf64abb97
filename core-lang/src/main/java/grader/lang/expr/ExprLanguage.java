package grader.lang.expr;

import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Tokens;
import grader.lang.vm.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Expressions and first-order functions, in files that end in {@code .expr}. */
public final class ExprLanguage implements Language {
    private final Scheme scheme;

    public ExprLanguage() {
        this(Scheme.of(List.of()));
    }

    private ExprLanguage(Scheme scheme) {
        this.scheme = scheme;
    }

    @Override
    public String name() {
        return "expr";
    }

    @Override
    public Program parse(String text) {
        return new ExprProgram(Parser.program(text), scheme);
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(Strategy.VALUE);
    }

    @Override
    public List<String> analyses() {
        return List.of(ExprProgram.TYPES, ExprProgram.STACKS);
    }

    @Override
    public String readValue(Tokens tokens) {
        return Values.readWhole(tokens).show();
    }

    @Override
    public List<String> options() {
        return Scheme.options();
    }

    @Override
    public Language with(List<String> options) {
        return new ExprLanguage(Scheme.of(options));
    }

    @Override
    public List<String> constructs() {
        return Constructs.ALL;
    }

    @Override
    public boolean isKeyword(String word) {
        return ExpressionParser.KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
    }

    @Override
    public Optional<Routine> routine(String text, String name) {
        return Optional.of(new ExprRoutine(text, name));
    }
}
