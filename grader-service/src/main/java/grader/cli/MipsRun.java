package grader.cli;

import grader.grading.mips.AssemblyErrors;
import grader.grading.mips.RunErrors;
import grader.lang.source.Fault;
import grader.mips.assembler.Assembler;
import grader.mips.assembler.AssemblyFailure;
import grader.mips.check.CheckedRun;
import grader.mips.check.Finding;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import grader.running.MipsListing;
import grader.text.Spelling;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What {@code run} does with a MIPS program. Standard output holds the bytes that it prints, and nothing else. */
final class MipsRun {
    static final List<String> EXTENSIONS = List.of(".s", ".asm");

    private static final int BUFFER_BYTES = 1 << 16;

    /** The checked mode is many times slower, and an endless loop must still end soon. */
    private static final long CHECKED_STEPS = 5_000_000;

    private final RunOptions options;
    private final InputStream in;
    private final PrintStream out;
    private final PrintWriter err;
    private final Dialect dialect;
    private String source = "";

    MipsRun(RunOptions options, Streams streams, PrintWriter err) {
        this.options = options;
        this.in = new BufferedInputStream(streams.in(), BUFFER_BYTES);
        this.out =
                new PrintStream(new BufferedOutputStream(streams.out(), BUFFER_BYTES), false, StandardCharsets.UTF_8);
        this.err = err;
        this.dialect = options.dialect == null
                ? Dialect.SPIM
                : options.choose("--dialect", options.dialect, Spelling.index(List.of(Dialect.values())));
    }

    static boolean accepts(String file) {
        int dot = file.lastIndexOf('.');
        return dot >= 0 && EXTENSIONS.contains(file.substring(dot).toLowerCase(Locale.ROOT));
    }

    int perform() {
        checkOptions();
        try {
            source = Inputs.program(options.file);
            Executable executable = Assembler.assemble(source, dialect);
            if (options.analyze) {
                MipsListing.lines(executable)
                        .forEach(line -> out.append(Subcommand.printable(line)).append('\n'));
                return Exit.SUCCESS;
            }
            LoadedProgram program = new LoadedProgram(executable);
            return run(program, new Machine(program, limits(), in, out));
        } catch (Fault unreadable) {
            report(List.of(unreadable));
        } catch (AssemblyFailure failure) {
            report(AssemblyErrors.faults(failure));
        } catch (Trap dataTooLarge) {
            report(List.of(RunErrors.fault(dataTooLarge, Optional.empty())));
        } finally {
            out.flush();
        }
        return Exit.FALLS_SHORT;
    }

    private void checkOptions() {
        String mips = options.file + ", which is MIPS";
        RunOptions.refuse(options.strategy != null, "--strategy", mips);
        RunOptions.refuse(options.analysis != null, "--analysis", mips);
        RunOptions.refuse(!options.variants.isEmpty(), "--option", mips);
        RunOptions.refuse(options.call != null, "--call", mips);
        RunOptions.refuse(options.untyped, "--untyped", mips);
        RunOptions.refuse(options.compile, "--compile", mips);
        RunOptions.refuse(options.trace && options.checked, "--trace", "--checked");
        if (options.analyze) {
            String analyze = "--analyze, which runs nothing";
            RunOptions.refuse(options.trace, "--trace", analyze);
            RunOptions.refuse(options.checked, "--checked", analyze);
            RunOptions.refuse(options.stats, "--stats", analyze);
        }
        if (options.maxCycles != null && options.maxCycles < 1) {
            throw new WrongCall("--max-cycles must be at least 1");
        }
    }

    private MachineLimits limits() {
        if (options.maxSteps == null && options.maxCycles == null) {
            return options.checked ? MachineLimits.RUN.withCounts(CHECKED_STEPS, 2 * CHECKED_STEPS) : MachineLimits.RUN;
        }
        return MachineLimits.RUN.withCounts(
                Objects.requireNonNullElse(options.maxSteps, Long.MAX_VALUE),
                Objects.requireNonNullElse(options.maxCycles, Long.MAX_VALUE));
    }

    private int run(LoadedProgram program, Machine machine) {
        CheckedRun checked = options.checked ? new CheckedRun(program, machine) : null;
        List<Fault> faults = new ArrayList<>();
        try {
            if (checked != null) {
                checked.run();
            } else if (options.trace) {
                new MipsTracer(program.executable(), machine, err).run();
            } else {
                machine.run();
            }
        } catch (Trap trap) {
            faults.add(RunErrors.fault(trap, machine.origin()));
        } catch (Fault traceTooLong) {
            faults.add(traceTooLong);
        }
        out.flush();
        List<Finding> findings = checked == null ? List.of() : checked.findings();
        report(findings, faults);
        if (machine.exitStatus() != 0) {
            err.println(
                    Subcommand.printable(options.file + ": the program exited with status " + machine.exitStatus()));
        }
        if (options.stats) {
            err.append("instructions: ").println(machine.steps());
            err.append("cycles: ").println(machine.cycles());
        }
        return faults.isEmpty() && findings.isEmpty() && machine.exitStatus() == 0 ? Exit.SUCCESS : Exit.FALLS_SHORT;
    }

    private void report(List<Fault> faults) {
        report(List.of(), faults);
    }

    private void report(List<Finding> findings, List<Fault> faults) {
        if (findings.isEmpty() && faults.isEmpty()) {
            return;
        }
        FaultReport report = new FaultReport(options.file, source);
        for (Finding finding : findings) {
            err.println(Subcommand.printable(report.of(RunErrors.fault(finding))));
            finding.cause()
                    .ifPresent(cause -> err.println(Subcommand.printable(report.cause(RunErrors.position(cause)))));
        }
        for (Fault fault : faults) {
            err.println(Subcommand.printable(report.of(fault)));
        }
    }
}
