package grader.similarity;

import grader.grading.Answers;
import grader.lang.source.Pasted;
import java.text.Normalizer;
import java.util.Optional;

/** How the answers of a kind are read, and how much their likeness proves. */
enum Treatment {
    MIPS(10, 0.5),
    CODE(30, 0.5),
    OCAML(30, 0.5),
    PROSE(20, 0.15);

    private final int shortest;
    private final double leastShare;

    Treatment(int shortest, double leastShare) {
        this.shortest = shortest;
        this.leastShare = leastShare;
    }

    /** None for a kind whose right answers are all the same. */
    static Optional<Treatment> of(String kind) {
        return switch (kind) {
            case "mips-routine", "mips-program" -> Optional.of(MIPS);
            case "program", "witness", "rules" -> Optional.of(CODE);
            case "ocaml-function" -> Optional.of(OCAML);
            case "essay" -> Optional.of(PROSE);
            default -> Optional.empty();
        };
    }

    /** What an answer is made of, comments and names aside. */
    Evidence body() {
        return this == PROSE ? Evidence.WORDING : Evidence.SHAPE;
    }

    /** An answer whose body has fewer passages of its own is short. */
    int shortest() {
        return shortest;
    }

    /** The part of a body, or of the comments, that a flagged pair shares at least. */
    double leastShare() {
        return leastShare;
    }

    /** What shared bits prove, given their share of the whole. Code is half alike by nature, and sentences are not. */
    double proof(Evidence sort, double bits, double share) {
        return switch (sort) {
            case SHAPE, REUSE -> bits * share * share;
            case SPELLING -> 0.7 * bits * share * share;
            case WORDING -> (this == PROSE ? 4 : 1.5) * bits * share;
        };
    }

    Passages read(String typed) {
        char[] text = plain(typed.substring(0, Math.min(typed.length(), Answers.MAX_CHARACTERS)));
        Passages passages = new Passages();
        switch (this) {
            case MIPS -> MipsReader.read(text, passages);
            case CODE, OCAML -> CodeReader.read(text, this == OCAML, passages);
            case PROSE -> new Wording(passages).read(text, 0, text.length, 1);
        }
        return passages;
    }

    /** Most answers hold nothing that {@link Pasted} would change, and it is the slowest step. */
    private static char[] plain(String typed) {
        char[] text = typed.replace("\r\n", "\n").toCharArray();
        boolean accented = false;
        for (char character : text) {
            if (character > '~' || (character < ' ' && character != '\n' && character != '\t')) {
                if (character < 'À' || character > 'ÿ' || !Character.isLetter(character)) {
                    return decomposed(Pasted.plain(typed));
                }
                accented = true;
            }
        }
        return accented ? decomposed(new String(text)) : text;
    }

    private static char[] decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray();
    }
}
