package grader.grading.mipsprogram;

import grader.exercise.Keys;
import grader.grading.kind.Setting;
import grader.grading.mips.AssemblyErrors;
import grader.lang.source.Fault;
import grader.mips.assembler.AssemblyFailure;
import grader.mips.machine.LoadedProgram;
import java.util.Optional;

/** The author's own program, from which the expected outputs are computed. */
record Reference(Keys keys, Bench bench, String source, LoadedProgram program) {
    static final String KEY = "reference";

    static Optional<Reference> read(Setting setting, Bench bench) {
        Keys keys = setting.keys();
        if (!keys.has(KEY)) {
            return Optional.empty();
        }
        String file = keys.text(KEY);
        String source = setting.files()
                .text(file)
                .orElseThrow(() -> keys.broken(KEY, "names `" + file + "`, which is no text file of the exercise"));
        try {
            return Optional.of(new Reference(keys, bench, source, bench.load(source)));
        } catch (AssemblyFailure failure) {
            throw keys.broken(
                    KEY,
                    "does not assemble. "
                            + AssemblyErrors.faults(failure).get(0).sentence().en());
        }
    }

    Printed output(String caseName, String input) {
        Run run = bench.run(program, input);
        Optional<Fault> fault = run.stop().or(run::finding);
        if (fault.isPresent()) {
            throw keys.broken(
                    KEY,
                    "fails the case `" + caseName + "`. "
                            + fault.get().sentence().en());
        }
        return run.output();
    }
}
