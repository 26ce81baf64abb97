package grader.lang.aps.machine;

import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Expression;
import grader.lang.aps.syntax.Scope;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the commands of one well-typed body into instructions. */
final class Compiler {
    private final Scope<Body.Binding> scope;
    private final Body body;
    private final ExpressionCompiler expressions;
    private final Probes probes;

    /** What the code does beside running. */
    enum Probes {
        NONE,
        /** It shows a watcher each step of the main program. */
        STEPS,
        /** It throws {@link EndlessLoop} when it can prove one. */
        LOOPS
    }

    Compiler(Scope<Body.Binding> scope, Body body, Probes probes) {
        this.scope = scope;
        this.body = body;
        this.expressions = new ExpressionCompiler(scope, body);
        this.probes = probes;
    }

    /** Compiles the outermost block, and gives the names that it leaves in scope. */
    Visible program(List<Command> commands) {
        Visible names = block(commands, Visible.NONE);
        Command last = commands.get(commands.size() - 1);
        if (!isOneStep(last)) {
            report(last, names);
        }
        return names;
    }

    private Visible block(List<Command> commands, Visible outer) {
        int entered = scope.enter();
        Visible names = outer;
        for (Command command : commands) {
            if (command instanceof Command.Definition definition) {
                Operand value = value(definition);
                Body.Binding binding = new Body.Binding(body, definition.type());
                body.emit(new Instruction.Bind(binding.slot, value), definition.at());
                scope.define(definition.name(), binding);
                names = names.with(new Visible.Place(definition.name(), binding.slot, binding.type));
            } else {
                statement(command, names);
            }
            if (isOneStep(command)) {
                report(command, names);
            }
        }
        scope.leave(entered);
        return names;
    }

    private static boolean isOneStep(Command command) {
        return !(command instanceof Command.If || command instanceof Command.While);
    }

    private void report(Command done, Visible names) {
        if (probes == Probes.STEPS) {
            body.emitProbe(new Instruction.Report(done, names), done.at());
        }
    }

    private Operand value(Command.Definition definition) {
        if (definition instanceof Command.Const constant) {
            return expressions.operand(constant.value());
        } else if (definition instanceof Command.Fun function) {
            return expressions.function(function.parameters(), itself(function, function.recursive()), function.body());
        } else if (definition instanceof Command.Proc procedure) {
            return procedure(procedure);
        }
        return new Operand.NewCell();
    }

    private static Optional<Command.Definition> itself(Command.Definition definition, boolean recursive) {
        return recursive ? Optional.of(definition) : Optional.empty();
    }

    private Operand procedure(Command.Proc procedure) {
        int entered = scope.enter();
        Body inner = expressions.enterBody(procedure.parameters(), itself(procedure, procedure.recursive()));
        new Compiler(scope, inner, probes == Probes.STEPS ? Probes.NONE : probes).block(procedure.body(), Visible.NONE);
        inner.emit(Instruction.Return.VOID, procedure.at());
        scope.leave(entered);
        return new Operand.NewClosure(inner.finish(Code.Kind.PROCEDURE));
    }

    private void statement(Command statement, Visible names) {
        Position at = statement.at();
        if (statement instanceof Command.Echo echo) {
            body.emit(new Instruction.Echo(expressions.operand(echo.value())), at);
        } else if (statement instanceof Command.Assign assign) {
            Expression address = new Expression.AddressOf(assign.target(), at);
            List<Operand> sides = expressions.operands(List.of(address, assign.value()));
            body.emit(new Instruction.Store(sides.get(0), sides.get(1)), at);
        } else if (statement instanceof Command.If choice) {
            Operand condition = expressions.operand(choice.condition());
            body.choose(condition, () -> block(choice.then(), names), () -> block(choice.otherwise(), names), at);
        } else if (statement instanceof Command.While loop) {
            loop(loop, names);
        } else if (statement instanceof Command.Call call) {
            List<Expression> parts = new ArrayList<>(List.of(call.procedure()));
            parts.addAll(call.arguments());
            expressions.invoke(Code.Kind.PROCEDURE, expressions.operands(parts), at);
        }
    }

    /** LOOP1 and LOOP0. The test comes last, so that a turn takes one jump. */
    private void loop(Command.While loop, Visible names) {
        Instruction.Label start = new Instruction.Label();
        Instruction.Label test = new Instruction.Label();
        int progress = body.newSlot();
        if (probes == Probes.LOOPS) {
            body.emitProbe(new Instruction.Bind(progress, Instruction.CheckProgress.NO_TURN), loop.at());
        }
        body.emit(new Instruction.Jump(test), loop.at());
        body.place(start);
        block(loop.body(), names);
        body.place(test);
        if (probes == Probes.LOOPS) {
            body.emitProbe(new Instruction.CheckProgress(progress), loop.at());
        }
        body.emit(new Instruction.Branch(expressions.operand(loop.condition()), true, start), loop.at());
    }
}
