package grader.lang.source;

/** Why a text could not be read, typed or run. It is about the text, never a bug in Grader. */
public final class Fault extends RuntimeException {
    /** The phase that refused the text. */
    public enum Kind {
        SYNTAX(new Text("syntax error", "erreur de syntaxe")),
        TYPE(new Text("type error", "erreur de type")),
        RUNTIME(new Text("runtime error", "erreur à l'exécution")),
        LIMIT(new Text("limit exceeded", "limite dépassée"));

        @SuppressWarnings("ImmutableEnumChecker") // a record of two strings
        private final Text label;

        Kind(Text label) {
            this.label = label;
        }

        public Text label() {
            return label;
        }
    }

    private static final Text LOCATED =
            new Text("Line {0}, column {1}: {2}: {3}", "Ligne {0}, colonne {1} : {2} : {3}");

    private final Kind kind;
    private final Position position;
    private final Text reason;

    public Fault(Kind kind, Position position, Text reason) {
        super(reason.en(), null, false, false);
        this.kind = kind;
        this.position = position;
        this.reason = reason;
    }

    public Kind kind() {
        return kind;
    }

    public Position position() {
        return position;
    }

    /** A clause with no capital and no full stop. */
    public Text reason() {
        return reason;
    }

    /** A whole sentence: where, what and why. */
    public Text sentence() {
        return LOCATED.with(position.line(), position.column(), kind.label(), reason.stopped());
    }
}
