package grader.text;

import grader.lang.source.Text;

/** A user's file that cannot be used at all. */
public final class BadInput extends RuntimeException {
    private static final Text IN_FILE = new Text("{0}: {1}", "{0} : {1}");

    private final Text explanation;

    /** The reason is a clause with no capital and no full stop. */
    public BadInput(String file, Text reason) {
        super(IN_FILE.with(file, reason).en());
        this.explanation = IN_FILE.with(file, reason);
    }

    /** The file's name, then the reason. */
    public Text explanation() {
        return explanation;
    }
}
