package grader.lang.ocaml.core;

import grader.lang.source.Position;
import grader.lang.source.Text;

/** The text uses OCaml that is outside the subset. This says nothing against the text, so it is never a zero. */
public final class Unsupported extends RuntimeException {
    private static final Text REASON =
            new Text("Grader's OCaml does not support {0}", "l'OCaml de Grader ne prend pas en charge {0}");
    private static final Text LOCATED = new Text("Line {0}, column {1}: {2}.", "Ligne {0}, colonne {1} : {2}.");

    private final Position position;
    private final Text construct;

    public Unsupported(Position position, Text construct) {
        super(REASON.with(construct).en(), null, false, false);
        this.position = position;
        this.construct = construct;
    }

    public Position position() {
        return position;
    }

    /** A noun phrase, such as "objects" or "`List.to_seq`". */
    public Text construct() {
        return construct;
    }

    /** A clause with no full stop. */
    public Text reason() {
        return REASON.with(construct);
    }

    /** A whole sentence: where and what. */
    public Text sentence() {
        return LOCATED.with(position.line(), position.column(), reason());
    }
}
