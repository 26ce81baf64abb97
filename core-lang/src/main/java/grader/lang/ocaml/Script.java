package grader.lang.ocaml;

import grader.lang.ocaml.library.Library;
import grader.lang.ocaml.machine.Phrase;
import grader.lang.ocaml.typing.Elaboration;
import java.util.List;

/** A text that is typed and compiled. It holds no state: threads may share it, and each run of it starts afresh. */
public final class Script {
    private final Elaboration elaboration;
    private final List<Phrase> phrases;

    /** Compiles what was elaborated in {@link Toplevel#library()}, or in a scope that comes from it. */
    public Script(Elaboration elaboration) {
        this.elaboration = elaboration;
        this.phrases = elaboration.items().stream()
                .map(item -> new Phrase(item, Library.VALUES))
                .toList();
    }

    public Elaboration elaboration() {
        return elaboration;
    }

    List<Phrase> phrases() {
        return phrases;
    }
}
