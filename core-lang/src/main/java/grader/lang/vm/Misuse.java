package grader.lang.vm;

import grader.lang.source.Fault;
import grader.lang.source.Text;

/** The runtime errors of the machines. Each is a predicate whose subject is an instruction. */
final class Misuse {
    static final Text NO_RESULT = new Text(
            "needs more values than the stack of results has for it",
            "demande plus de valeurs que n'en offre la pile des résultats");
    static final Text NO_VARIABLE = new Text(
            "finds no such variable (variables in reach: {0})",
            "ne trouve pas cette variable (variables accessibles : {0})");
    static final Text NOT_A_BOOLEAN =
            new Text("needs a boolean, and finds `{0}`", "attend un booléen, et trouve `{0}`");
    static final Text NOT_A_LABEL = new Text("needs a label, and finds `{0}`", "attend une étiquette, et trouve `{0}`");
    static final Text NO_FRAME = new Text(
            "needs a frame, and `alloc_stack` has opened none",
            "demande un bloc d'activation, et `alloc_stack` n'en a ouvert aucun");
    static final Text NO_CONTINUATION = new Text(
            "finds no return address: it must be the first result that is pushed in the frame",
            "ne trouve pas d'adresse de retour : elle doit être le premier résultat empilé dans le bloc");
    static final Text NO_ROOM_FOR_VARIABLE = new Text(
            "overflows the frame's room for variables, which is {0} with the arguments",
            "déborde la place des variables du bloc d'activation, qui est de {0} avec les arguments");
    static final Text FRAME_FULL =
            new Text("overflows a frame of size {0}", "déborde un bloc d'activation de taille {0}");
    static final Text BLOCK_FULL = new Text("overflows a block of size {0}", "déborde un bloc de taille {0}");
    static final Text NO_BLOCK = new Text("finds no block to free", "ne trouve aucun bloc à désallouer");
    static final Text NO_VALUE = new Text(
            "ends the run with no value on the stack of results",
            "termine l'exécution sans valeur sur la pile des résultats");

    private static final Text SENTENCE = Text.of("`{0}` {1}");

    private Misuse() {}

    static Fault by(Instruction instruction, Text what) {
        return new Fault(Fault.Kind.RUNTIME, instruction.at(), SENTENCE.with(instruction.text(), what));
    }
}
