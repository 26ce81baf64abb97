package grader.grading.routine;

import grader.lang.source.Text;
import grader.mips.check.CheckedRoutine;
import grader.mips.isa.Register;
import grader.mips.machine.Machine;
import java.util.List;
import java.util.Optional;

/** Says what the machine holds, in the scenario's names, and which line put it there. */
record Witness(Machine machine, CheckedRoutine routine, Heap heap) {
    private static final Text SET_AT = new Text("`{0}` (set at line {1})", "`{0}` (mis ligne {1})");
    private static final Text ELSEWHERE = new Text("; `{0}` is in `{1}` instead", " ; `{0}` se trouve dans `{1}`");
    private static final Text POINTER = new Text("{0} (`{1}` holds {2})", "{0} (`{1}` contient {2})");

    /** Where a value that is meant for other code may have been put by mistake. */
    private static final List<Register> PASSING = List.of(Register.V0, Register.A0, Register.A1, Register.V1);

    boolean holds(Register register, Word word) {
        return !routine.holdsGarbage(register) && heap.matches(word, machine.get(register));
    }

    /** Nothing for garbage. */
    Optional<Text> contents(Register register) {
        if (routine.holdsGarbage(register)) {
            return Optional.empty();
        }
        String value = heap.describe(machine.get(register));
        return Optional.of(routine.writerOf(register)
                .map(writer -> SET_AT.with(value, writer.line()))
                .orElseGet(() -> Text.of("`" + value + "`")));
    }

    /** The end of a clause, which is empty unless another register holds that block. */
    Text whereIs(Word wanted) {
        return holder(wanted).map(register -> ELSEWHERE.with(wanted, register)).orElse(Text.of(""));
    }

    /** Where the routine did set a register, but from garbage, makes the finding that says where that came from. */
    void explainGarbage(Register register, Word wanted) {
        if (routine.writerOf(register).isPresent() && holder(wanted).isEmpty()) {
            routine.take(register);
        }
    }

    /** Adds to a clause about a bad access or jump where its address came from. */
    Text withPointer(Text reason) {
        return routine.lastPointer()
                .flatMap(register -> contents(register).map(held -> POINTER.with(reason, register, held)))
                .orElse(reason);
    }

    private Optional<Register> holder(Word wanted) {
        return PASSING.stream()
                .filter(register -> wanted instanceof Word.Named && holds(register, wanted))
                .findFirst();
    }
}
