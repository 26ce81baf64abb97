package grader.playground.run;

import grader.lang.program.Language;
import grader.lang.program.Strategy;
import grader.language.Languages;
import grader.mips.image.Dialect;
import grader.text.Spelling;
import java.util.List;
import java.util.Optional;

/** A language of the playground, with what may be chosen for it. The first of each choice is the default. */
public enum Playable {
    SIGN,
    LAZY,
    APS,
    PCF,
    EXPR,
    VM,
    ML,
    MIPS;

    public String key() {
        return Spelling.of(this);
    }

    /** Nothing for MIPS, which has a simulator instead. */
    public Optional<Language> language() {
        return Optional.ofNullable(Languages.byName().get(key()));
    }

    public List<Strategy> strategies() {
        return language().map(Language::strategies).orElse(List.of());
    }

    public List<String> analyses() {
        return language().map(Language::analyses).orElse(List.of());
    }

    public List<String> options() {
        return language().map(Language::options).orElse(List.of());
    }

    public List<Dialect> dialects() {
        return this == MIPS ? List.of(Dialect.values()) : List.of();
    }

    public boolean takesCall() {
        return this == SIGN || this == EXPR || this == ML;
    }

    public boolean readsInput() {
        return this == ML || this == MIPS;
    }

    public boolean runsUntyped() {
        return this == LAZY || this == PCF || this == EXPR;
    }

    public boolean hasCheckedMode() {
        return this == MIPS;
    }

    /** The editor's name for it. */
    public String highlighting() {
        return this == ML ? "ocaml" : key();
    }
}
