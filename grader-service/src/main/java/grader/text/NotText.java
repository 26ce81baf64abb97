package grader.text;

import grader.lang.source.Text;

/** A file that should hold plain text holds something else. */
public final class NotText extends RuntimeException {
    private static final Text REASON = new Text(
            "this is {0}, not plain text; save it as a text file",
            "ceci est {0}, et non du texte brut ; enregistrez un fichier texte");

    private final Text reason;

    NotText(Text format) {
        super(REASON.with(format).en());
        this.reason = REASON.with(format);
    }

    /** A clause with no capital and no full stop. */
    public Text reason() {
        return reason;
    }
}
