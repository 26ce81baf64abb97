package grader.lang.vm;

import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Pasted;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The code of the stack machines, in files that end in {@code .vm}. */
public final class VmLanguage implements Language {
    private static final List<String> INSTRUCTIONS =
            Arrays.stream(Opcode.values()).map(Opcode::spelling).toList();
    private static final Pattern LABELLED = Pattern.compile("\\s*[^\\s:]++\\s*+:\\s*+([\\p{L}_]*+)");

    private final Optional<Model> only;

    public VmLanguage() {
        this(Optional.empty());
    }

    private VmLanguage(Optional<Model> only) {
        this.only = only;
    }

    @Override
    public String name() {
        return "vm";
    }

    @Override
    public Program parse(String text) {
        return new VmProgram(ListingReader.read(text, only));
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(Strategy.VALUE);
    }

    @Override
    public List<String> analyses() {
        return List.of("stacks");
    }

    @Override
    public String readValue(Tokens tokens) {
        boolean label = tokens.rest().size() == 1
                && tokens.peek().kind() == Token.Kind.WORD
                && Stream.of("true", "false", "vrai", "faux").noneMatch(tokens::at);
        return label ? tokens.next().text() : Values.readWhole(tokens).show();
    }

    @Override
    public List<String> options() {
        return Model.options();
    }

    @Override
    public Language with(List<String> options) {
        return new VmLanguage(Model.chosenBy(options));
    }

    @Override
    public List<String> constructs() {
        return INSTRUCTIONS;
    }

    @Override
    public boolean isKeyword(String word) {
        return INSTRUCTIONS.contains(word.toLowerCase(Locale.ROOT));
    }

    @Override
    public boolean isLabelledCode(String line) {
        Matcher labelled = LABELLED.matcher(Pasted.plain(line));
        return labelled.lookingAt() && (labelled.group(1).isEmpty() || isKeyword(labelled.group(1)));
    }

    /** The code runs from its start, whatever the name. */
    @Override
    public Optional<Routine> routine(String text, String name) {
        return Optional.of(new VmRoutine(ListingReader.read(text, only)));
    }
}
