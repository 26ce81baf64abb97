package grader.lang.aps.machine;

import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Printer;
import grader.lang.aps.syntax.Scope;
import grader.lang.aps.syntax.Type;
import grader.lang.program.Behaviour;
import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.program.Routine;
import grader.lang.program.Stepwise;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The ways to run a block, which must be well typed. */
public final class Interpreter {
    private static final Text UNSUITED = new Text(
            "`{0}` has the type `{1}`, so it cannot be given {2}",
            "`{0}` a le type `{1}`, et ne peut donc pas recevoir {2}");

    private final Budget budget;
    private final Body body;
    private final Visible names;

    private Interpreter(List<Command> block, Budget budget, Compiler.Probes probes) {
        this.budget = budget;
        this.body = new Body(null, budget);
        this.names = new Compiler(new Scope<>(), body, probes).program(block);
    }

    public static void run(List<Command> program, Budget budget, Consumer<String> printer) {
        new Interpreter(program, budget, Compiler.Probes.NONE)
                .machine(printer, moment -> {})
                .run();
    }

    public static void watch(
            List<Command> program, Budget budget, Consumer<String> printer, Consumer<Stepwise.Moment> watcher) {
        new Interpreter(program, budget, Compiler.Probes.STEPS)
                .machine(printer, watcher)
                .run();
    }

    public static Behaviour observe(List<Command> program, Budget budget) {
        List<String> output = new ArrayList<>();
        try {
            new Interpreter(program, budget, Compiler.Probes.LOOPS)
                    .machine(output::add, moment -> {})
                    .run();
            return new Behaviour(output, new Behaviour.Returns(""));
        } catch (EndlessLoop proved) {
            return new Behaviour(output, new Behaviour.Loops());
        } catch (Fault fault) {
            return Behaviour.stoppedBy(fault, output);
        }
    }

    public static Heap heap(List<Command> program, Budget budget) {
        Interpreter interpreter = new Interpreter(program, budget, Compiler.Probes.NONE);
        Machine machine = interpreter.machine(line -> {}, moment -> {});
        machine.run();
        return new Exporter(machine).heap(interpreter.names);
    }

    /** Runs commands that end in the definition of a function or a procedure, then calls it. */
    public static Routine.Outcome call(List<Command> commands, List<Datum> arguments, Budget budget) {
        Interpreter interpreter = new Interpreter(commands, budget, Compiler.Probes.NONE);
        return interpreter.callLatest(arguments, commands.get(commands.size() - 1));
    }

    private Routine.Outcome callLatest(List<Datum> arguments, Command definition) {
        Position at = definition.at();
        Visible.Place routine = names.latest();
        Type.Arrow type = (Type.Arrow) routine.type();
        checkArguments(routine.name(), type, arguments, at);
        List<Operand> operands = new ArrayList<>();
        for (Datum argument : arguments) {
            Object value = Objects.requireNonNull(new Importer().value(argument, null));
            operands.add(new Operand.Constant(value));
        }
        int result = body.newSlot();
        Code.Kind kind = type.result() == Type.Base.VOID ? Code.Kind.PROCEDURE : Code.Kind.FUNCTION;
        body.emitProbe(new Instruction.Report(definition, names), at);
        body.emit(new Instruction.Invoke(result, kind, new Operand.Slot(routine.slot()), operands, at), at);

        List<String> output = new ArrayList<>();
        // The one report comes just before the call: what was printed until then is not the routine's.
        Machine machine = machine(output::add, moment -> output.clear());
        machine.run();
        Exporter exporter = new Exporter(machine);
        List<Datum> left = operands.stream()
                .map(operand -> exporter.datum(operand.value(machine)))
                .toList();
        Datum returned = exporter.datum(machine.slot(result));
        return new Routine.Outcome(returned, left, output, machine.deepest(), machine.allocated());
    }

    private static void checkArguments(String name, Type.Arrow type, List<Datum> arguments, Position at) {
        boolean suited = arguments.size() == type.parameters().size();
        for (int i = 0; suited && i < arguments.size(); i++) {
            suited = Importer.suits(arguments.get(i), type.parameters().get(i));
        }
        if (!suited) {
            String given = arguments.stream().map(Datum::show).collect(Collectors.joining(", ", "(", ")"));
            throw new Fault(
                    Fault.Kind.TYPE, at, UNSUITED.with(name, Excerpt.of(Printer.show(type)), Excerpt.of(given)));
        }
    }

    private Machine machine(Consumer<String> printer, Consumer<Stepwise.Moment> watcher) {
        return new Machine(body.finish(Code.Kind.PROCEDURE), budget, printer, watcher);
    }
}
