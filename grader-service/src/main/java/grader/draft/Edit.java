package grader.draft;

/**
 * A text to keep as the draft.
 *
 * @param revision of the draft that it was made from; 0 if there was none
 * @param variant the one that the student had before them
 */
public record Edit(String text, int revision, int variant) {}
