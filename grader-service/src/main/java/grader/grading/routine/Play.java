package grader.grading.routine;

import grader.grading.mips.MipsTexts;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.mips.check.CheckedRoutine;
import grader.mips.check.Finding;
import grader.mips.image.Addresses;
import grader.mips.image.Origin;
import grader.mips.isa.Register;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One scenario, played on a fresh machine. The grader is the routine's caller and all of its callees. */
final class Play {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Text EXITS = new Text(
            "this ends the whole program; a routine returns to its caller, with `jr $ra`",
            "ceci termine tout le programme ; une routine retourne à son appelant, par `jr $ra`");
    private static final Text RUNS_OFF = new Text(
            "after this the code ends without returning; is a `jr $ra` missing?",
            "après ceci, le code se termine sans retourner ; manque-t-il un `jr $ra` ?");
    private static final Text STRAYS = new Text(
            "this leads neither back to the caller nor to the start of a routine",
            "ceci ne mène ni à l'appelant ni au début d'une routine");
    private static final Text NO_LINK = new Text(
            "this jumps to `{0}` without setting `$ra`, so it never comes back here; call with `jal` or `jalr`",
            "ceci saute à `{0}` sans modifier `$ra`, donc sans jamais revenir ici ; appelez par `jal` ou `jalr`");
    private static final Text BAD_STACK = new Text(
            "at this call `$sp` is unaligned, outside the stack or in the caller's frame, so the callee has no stack",
            "à cet appel, `$sp` n'est pas aligné, sort de la pile ou est chez l'appelant : l'appelé n'a pas de pile");
    private static final Text OUTPUT =
            new Text("the routine prints `{0}`, where `{1}` is expected", "la routine affiche `{0}` au lieu de `{1}`");
    private static final Text NOT_SILENT = new Text(
            "the routine prints `{0}`, and must print nothing", "la routine affiche `{0}`, et ne doit rien afficher");

    private static final Text PRINTS_BLANKS = new Text(
            "the routine prints a space or a line break, and must print nothing",
            "la routine affiche une espace ou un saut de ligne, et ne doit rien afficher");

    /** Unwinds the calls in progress when a callee ends the program. */
    private static final class Exited extends RuntimeException {
        Exited() {
            super(null, null, false, false);
        }
    }

    private final Signature signature;
    private final Scenario scenario;
    private final Answer answer;
    private final MachineLimits limits;
    private final Temper temper;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Machine machine;
    private final CheckedRoutine routine;
    private final Callees callees;
    private final Heap heap;
    private final Witness witness;
    private final Outcomes outcomes;
    private int callsMade;
    private int findingsSeen;

    /** Throws a {@link Trap} when the answer's data leave no room. */
    Play(Signature signature, Scenario scenario, Answer answer, MachineLimits limits, Temper temper) {
        this.signature = signature;
        this.scenario = scenario;
        this.answer = answer;
        this.limits = limits;
        this.temper = temper;
        this.machine = new Machine(answer.program(), limits, InputStream.nullInputStream(), output);
        this.routine = new CheckedRoutine(answer.effects(), machine, temper == Temper.SUSPICIOUS);
        this.callees = new Callees(signature, scenario);
        this.heap = new Heap(scenario, callees.addresses(), routine, machine.memory());
        this.witness = new Witness(machine, routine, heap);
        this.outcomes = new Outcomes(signature, witness, callees, temper);
    }

    /** The routine's first mistake, if it makes one. */
    Optional<Failure> run() {
        try {
            playCalls();
            checkEnd();
            return Optional.empty();
        } catch (Failure failure) {
            return Optional.of(firstFinding().orElse(failure));
        } catch (Trap trap) {
            return Optional.of(firstFinding().orElseGet(() -> trapped(trap)));
        }
    }

    /** Those of the routine alone, since the grader's code takes none. */
    long cycles() {
        return machine.cycles();
    }

    private void playCalls() {
        try {
            scenario.calls().forEach(call -> make(call, Outcomes.Depth.OUTERMOST, null));
        } catch (Exited exited) {
            outcomes.checkHeap(block -> true);
        }
    }

    private void checkEnd() {
        stopAtFinding();
        callees.missing().ifPresent(clause -> {
            throw new Failure(Mistake.WRONG_CALLS, routine.lastStatement(), clause);
        });
        String printed = words(output.toString(StandardCharsets.UTF_8));
        String expected = words(scenario.output());
        if (!printed.equals(expected) || (expected.isEmpty() && output.size() > 0)) {
            Text unasked = printed.isEmpty() ? PRINTS_BLANKS : NOT_SILENT;
            Text reason = scenario.output().isEmpty() ? unasked : OUTPUT;
            throw new Failure(
                    Mistake.WRONG_OUTPUT, routine.lastStatement(), reason.with(Excerpt.of(printed), expected));
        }
    }

    /** The spaces and line breaks between words do not count. */
    private static String words(String text) {
        return BLANKS.matcher(text.strip()).replaceAll(" ");
    }

    /** The cause is the routine's call that led to this one. */
    private void make(Call call, Outcomes.Depth depth, @Nullable Origin cause) {
        List<Integer> arguments = call.arguments().stream().map(heap::reveal).toList();
        if (call.target() == Call.Target.GRADERS_FORCE) {
            int value = force(arguments.get(0), cause == null ? routine.lastStatement() : cause);
            call.alias().ifPresent(name -> heap.alias(name, value));
            return;
        }
        int returnAddress = Outside.returnAddress(callsMade++);
        CheckedRoutine.Entry entry = routine.enter(answer.entry(), returnAddress);
        for (int i = 0; i < arguments.size(); i++) {
            routine.give(signature.arguments().get(i), arguments.get(i));
        }
        runUntil(returnAddress);
        outcomes.check(call, depth);
        routine.leave(entry);
        stopAtFinding();
        heap.leaveGap();
    }

    private void runUntil(int returnAddress) {
        while (machine.pc() != returnAddress) {
            if (Outside.holds(machine.pc())) {
                serveCall(returnAddress);
            } else {
                step();
            }
            if (routine.findingCount() > findingsSeen) {
                stopAtFinding();
            }
        }
    }

    private void step() {
        long before = machine.steps();
        routine.step();
        if (machine.hasExited()) {
            throw new Failure(Mistake.EXITS, routine.lastStatement(), machine.steps() > before ? EXITS : RUNS_OFF);
        }
        // The first finding is what the student is told, so running on to the limit would add nothing.
        if (findingsSeen > 0 && machine.isEndless()) {
            throw firstFinding().orElseThrow();
        }
    }

    private void serveCall(int returnAddress) {
        Origin call = routine.lastStatement();
        String name = callees.at(machine.pc()).orElseThrow(() -> new Failure(Mistake.WRONG_RETURN, call, STRAYS));
        int sp = machine.get(Register.SP);
        if (sp % 4 != 0 || sp > routine.stackCeiling() || sp <= Addresses.STACK_TOP - limits.stackBytes()) {
            throw new Failure(Mistake.STACK_POINTER, call, BAD_STACK);
        }
        if (name.equals(Signature.FORCE) && signature.importsForce()) {
            int argument = routine.take(Register.A0);
            stopAtFinding();
            int value = force(argument, call);
            clobber(call);
            routine.give(Register.A0, value);
        } else {
            runCallee(name, call);
        }
        routine.returnFromCallee(call);
        if (machine.pc() == returnAddress && sp != routine.stackCeiling()) {
            throw new Failure(Mistake.WRONG_RETURN, call, NO_LINK.with(name));
        }
        // Otherwise callees could return to each other for ever, with no instruction to count.
        if (machine.pc() != returnAddress && Outside.holds(machine.pc())) {
            throw new Failure(Mistake.WRONG_RETURN, call, STRAYS);
        }
    }

    private int force(int value, Origin call) {
        return new LazyForce(witness, callees, this::runCallee).force(value, call);
    }

    private int runCallee(String name, Origin call) {
        Callee callee = callees.called(name, witness, call);
        clobber(call);
        heap.leaveGap();
        output.writeBytes(callee.prints().getBytes(StandardCharsets.UTF_8));
        callee.does().forEach(nested -> make(nested, Outcomes.Depth.NESTED, call));
        if (callee.exits()) {
            throw new Exited();
        }
        clobber(call);
        callee.returns().ifPresent(word -> routine.give(Register.V0, heap.reveal(word)));
        return machine.get(Register.V0);
    }

    private void clobber(Origin call) {
        if (temper != Temper.GENTLE) {
            routine.clobber(call);
        }
    }

    /** An odd return may be a helper's private convention, so it is no mistake by itself. */
    private void stopAtFinding() {
        findingsSeen = routine.findingCount();
        for (Finding finding : routine.findings()) {
            if (temper != Temper.GENTLE && finding.kind() != Finding.Kind.WRONG_RETURN) {
                throw Failure.of(finding);
            }
        }
    }

    /** What went wrong first explains what followed. */
    private Optional<Failure> firstFinding() {
        return routine.findings().stream().findFirst().map(Failure::of);
    }

    private Failure trapped(Trap trap) {
        Text reason = MipsTexts.of(trap.reason());
        return switch (trap.kind()) {
            case BAD_ADDRESS, UNALIGNED, BAD_JUMP ->
                new Failure(Mistake.RUNTIME_ERROR, routine.lastStatement(), witness.withPointer(reason));
            default ->
                new Failure(
                        trap.kind().isLimit() ? Mistake.LIMIT_EXCEEDED : Mistake.RUNTIME_ERROR,
                        routine.lastStatement(),
                        reason);
        };
    }
}
