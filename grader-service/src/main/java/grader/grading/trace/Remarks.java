package grader.grading.trace;

import grader.lang.source.Text;

/** What the marker of a trace says. */
final class Remarks {
    static final Text STEP = new Text("step {0}", "étape {0}");
    static final Text IGNORED = new Text("ignored", "ignoré");
    static final Text END = new Text("end", "fin");
    static final Text RIGHT = new Text("Right.", "Juste.");
    static final Text FOLLOWS =
            new Text("Right, from your own previous term.", "Juste, à partir de votre terme précédent.");
    static final Text EXPECTED =
            new Text("Reducing `{0}` gives the next term: `{1}`.", "Réduire `{0}` donne le terme suivant : `{1}`.");
    static final Text NEXT_TERM = new Text("The next term is `{0}`.", "Le terme suivant est `{0}`.");
    static final Text SKIPPED = new Text(
            "A step is skipped: this line is {0} steps ahead, and counts as one.",
            "Étape sautée : cette ligne est {0} étapes plus loin, et compte pour une seule.");
    static final Text ALSO_SKIPPED =
            new Text("A step is skipped, and the next goes wrong.", "Une étape est sautée, et la suivante est fausse.");
    static final Text JUMP = new Text(
            "A step is skipped: the result is {0} steps ahead, and jumping to it earns nothing.",
            "Étape sautée : le résultat est {0} étapes plus loin, et y sauter ne rapporte rien.");
    static final Text UNRELATED =
            new Text("This does not follow from the previous term.", "Ceci ne découle pas du terme précédent.");
    static final Text ASTRAY = new Text(
            "This follows from a term that is unrelated to the program, and earns nothing.",
            "Ceci découle d'un terme sans rapport avec le programme, et ne rapporte rien.");
    static final Text REPEATED = new Text(
            "This is the previous term again, not a step.", "C'est de nouveau le terme précédent, et non une étape.");
    static final Text PAST_THE_END = new Text(
            "Evaluation had already ended: `{0}` takes no step.",
            "L'évaluation était déjà terminée : `{0}` ne se réduit pas.");
    static final Text UNFINISHED = new Text("The trace stops before the value.", "La trace s'arrête avant la valeur.");
    static final Text CUT_SHORT = new Text(
            "A slip made your evaluation shorter than the program's, which takes {0} steps.",
            "Une erreur a rendu votre évaluation plus courte que celle du programme, qui compte {0} étapes.");

    private Remarks() {}
}
