package grader.similarity;

/** Cuts prose into passages of three words, leaving out case, accents, punctuation, endings and the shortest words. */
final class Wording {
    private static final int SHORTEST_WORD = 3;
    private static final int STEM = 5;

    private final Passages passages;
    private long older;
    private long old;
    private int olderLine;
    private int oldLine;

    Wording(Passages passages) {
        this.passages = passages;
    }

    /** Reads a part of a text whose accents are apart from their letters. It goes on from the last part read. */
    void read(char[] text, int from, int to, int firstLine) {
        int line = firstLine;
        long stem = 0;
        int letters = 0;
        for (int at = from; at <= to; at++) {
            char character = at < to ? text[at] : ' ';
            if (Character.isLetterOrDigit(character)) {
                if (letters++ < STEM) {
                    stem = (stem * 65_599) + Character.toLowerCase(character);
                }
            } else if (character < 0x80 || Character.getType(character) != Character.NON_SPACING_MARK) {
                if (letters >= SHORTEST_WORD) {
                    word(stem, line);
                }
                stem = 0;
                letters = 0;
                line += character == '\n' ? 1 : 0;
            }
        }
    }

    private void word(long stem, int line) {
        if (olderLine > 0) {
            long hash = Passages.mix(Passages.mix(Passages.mix(0, older), old), stem);
            // Comments may be far apart, and the code between them is not part of the passage.
            passages.add(Evidence.WORDING, hash, line - olderLine > 2 ? line : olderLine, line);
        }
        older = old;
        olderLine = oldLine;
        old = stem;
        oldLine = line;
    }
}
