package grader.lang.lazy;

import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Lexer;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;

/** Lazy mini-ML, in files that end in {@code .lazy}. */
public final class LazyLanguage implements Language {
    @Override
    public String name() {
        return "lazy";
    }

    @Override
    public Program parse(String text) {
        return new LazyProgram(Parser.parse(Lexer.read(text)));
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(Strategy.NEED, Strategy.NAME, Strategy.VALUE);
    }

    @Override
    public List<String> analyses() {
        return List.of("type");
    }

    @Override
    public String readValue(Tokens tokens) {
        return ValueReader.read(tokens);
    }

    @Override
    public List<String> constructs() {
        return LazyRoutine.CONSTRUCTS;
    }

    @Override
    public Optional<Routine> routine(String text, String name) {
        return Optional.of(new LazyRoutine(text, name));
    }
}
