package grader.draft;

import grader.lang.source.Text;

/** An edit was made from a draft that has been replaced since, from another tab or browser. */
public final class StaleDraft extends RuntimeException {
    public static final Text REASON = new Text(
            "Another text was saved meanwhile, from another tab or browser. Choose which one to keep.",
            "Un autre texte a été enregistré entre-temps, depuis un autre onglet ou navigateur."
                    + " Choisissez celui à garder.");

    private final transient Draft saved;

    StaleDraft(Draft saved) {
        super("The draft is at revision " + saved.revision());
        this.saved = saved;
    }

    public Draft saved() {
        return saved;
    }
}
