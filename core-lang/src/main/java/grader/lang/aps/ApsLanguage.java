package grader.lang.aps;

import grader.lang.aps.syntax.Parser;
import grader.lang.aps.syntax.Survey;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;

/** APS0 to APS2 as one language, in files that end in {@code .aps}. */
public final class ApsLanguage implements Language {
    private static final Text NO_VALUE =
            new Text("an APS program prints, but has no value", "un programme APS affiche, mais n'a pas de valeur");

    @Override
    public String name() {
        return "aps";
    }

    @Override
    public Program parse(String text) {
        return new ApsProgram(Parser.program(text));
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(Strategy.VALUE);
    }

    @Override
    public List<String> analyses() {
        return List.of("type");
    }

    @Override
    public String readValue(Tokens tokens) {
        throw new Fault(Fault.Kind.SYNTAX, tokens.peek().position(), NO_VALUE);
    }

    @Override
    public List<String> constructs() {
        return Survey.CONSTRUCTS;
    }

    @Override
    public boolean isKeyword(String word) {
        return Parser.COMMANDS.contains(word);
    }

    @Override
    public Optional<Routine> routine(String text, String name) {
        return Optional.of(new ApsRoutine(Parser.definitions(text), name));
    }
}
