package grader.grading.routine;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.mips.assembler.Assembler;
import grader.mips.check.Effects;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.machine.LoadedProgram;
import java.util.List;
import java.util.Map;

/** A student's text, assembled for the scenarios. */
record Answer(LoadedProgram program, Effects effects, int entry) {
    private static final Text NO_CODE =
            new Text("no instruction follows the label `{0}`", "aucune instruction ne suit l'étiquette `{0}`");

    /** Throws an {@link AssemblyFailure}, or a {@link Fault} when the routine's label is not that of an instruction. */
    static Answer assemble(String text, Signature signature, Dialect dialect) {
        Executable executable = Assembler.link(List.of(signature.unit(text)), Outside.imports(signature), dialect);
        int entry = executable.labels().getOrDefault(Outside.ANSWER, Map.of()).getOrDefault(signature.routine(), 0);
        if (executable.indexOf(entry) < 0) {
            throw new Fault(Fault.Kind.SYNTAX, Position.START, NO_CODE.with(signature.routine()));
        }
        LoadedProgram program = new LoadedProgram(executable);
        return new Answer(program, new Effects(program), entry);
    }
}
