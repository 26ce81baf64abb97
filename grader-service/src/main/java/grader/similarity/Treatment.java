package grader.similarity;

import java.util.Optional;

import grader.lang.source.Pasted;
import grader.grading.Answers;
import java.text.Normalizer;

/** How the answers of a kind are read, and how much their likeness proves. */
enum Treatment {
    MIPS(16, 0.5, 1.0),
    CODE(30, 0.5, 0.6),
    OCAML(30, 0.5, 0.6),
    PROSE(20, 0.15, 0);

    private final int shortest;
    private final double leastShare;
    private final double shapeWorth;

    Treatment(int shortest, double leastShare, double shapeWorth) {
        this.shortest = shortest;
        this.leastShare = leastShare;
        this.shapeWorth = shapeWorth;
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

    /** Passages overlap, and names go with the code, so they are not all independent proofs. */
    double worth(Evidence sort) {
        return switch (sort) {
            case SHAPE -> shapeWorth;
            case SPELLING -> 0.5;
            case WORDING -> this == PROSE ? 4 : 1.5;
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

    private static char[] plain(String typed) {
        char[] text = typed.toCharArray();
        for (char character : text) {
            if (character > '~' || (character < ' ' && character != '\n' && character != '\t')) {
                return Normalizer.normalize(Pasted.plain(typed), Normalizer.Form.NFD)
                        .toCharArray();
            }
        }
        return text;
    }
}
