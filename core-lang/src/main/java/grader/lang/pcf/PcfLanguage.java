package grader.lang.pcf;

import grader.lang.pcf.syntax.Keywords;
import grader.lang.pcf.syntax.Option;
import grader.lang.pcf.syntax.Source;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Tokens;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Imperative PCF, in files that end in {@code .pcf}. */
public final class PcfLanguage implements Language {
    private final Set<Option> chosen;

    public PcfLanguage() {
        this(EnumSet.noneOf(Option.class));
    }

    private PcfLanguage(Set<Option> chosen) {
        this.chosen = Collections.unmodifiableSet(chosen);
    }

    @Override
    public String name() {
        return "pcf";
    }

    @Override
    public Program parse(String text) {
        return new PcfProgram(Source.parse(text, chosen));
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(Strategy.VALUE, Strategy.NAME, Strategy.NEED);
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
    public List<String> options() {
        return Stream.of(Option.values()).map(Option::spelling).toList();
    }

    @Override
    public Language with(List<String> options) {
        Set<Option> turnedOn = EnumSet.allOf(Option.class);
        turnedOn.removeIf(option -> !options.contains(option.spelling()));
        return new PcfLanguage(turnedOn);
    }

    @Override
    public List<String> constructs() {
        return Source.CONSTRUCTS;
    }

    @Override
    public boolean isKeyword(String word) {
        return Keywords.contains(word);
    }

    @Override
    public Optional<Routine> routine(String text, String name) {
        return Optional.of(new PcfRoutine(Source.parse(text, chosen), name));
    }
}
