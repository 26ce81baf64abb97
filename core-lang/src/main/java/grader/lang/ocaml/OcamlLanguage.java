package grader.lang.ocaml;

import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Limits;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.regex.Pattern;

/** The OCaml that exams use, in files that end in {@code .ml}. */
public final class OcamlLanguage implements Language {
    /** A case or an argument on a line of its own may start with a constructor, and a call with a module. */
    private static final Pattern CODE = Pattern.compile("^\\s*+[A-Z]\\w*+(\\.\\w|\\s*+[(|;]|\\s*+$)|->|;;");

    @Override
    public String name() {
        return "ml";
    }

    @Override
    public Program parse(String text) {
        return parse(text, Limits.RUN);
    }

    @Override
    public Program parse(String text, Limits limits) {
        return OcamlProgram.of(text, limits);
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
        return ValueReader.read(tokens);
    }

    @Override
    public boolean isLabelledCode(String line) {
        return CODE.matcher(line).find();
    }
}
