package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Compiles calls and control to steps. Each method puts a value in a slot, or returns it for {@link Step#TAIL}. */
final class StepCompiler {
    private final Layout layout;
    private final Emitter out;
    private final OperandCompiler operands;

    StepCompiler(Layout layout, Emitter out) {
        this.layout = layout;
        this.out = out;
        this.operands = new OperandCompiler(this, layout, out);
    }

    /** Compiles an item, and gives the variables that it defines. */
    List<Variable> item(Item item) {
        if (item instanceof Item.Evaluate evaluate) {
            compile(evaluate.expression(), Step.TAIL);
            return List.of();
        }
        List<Variable> defined = item instanceof Item.Let let
                ? bind(let.pattern(), let.bound(), let.at())
                : tie(((Item.LetRec) item).functions(), item.at());
        Operand[] values = defined.stream().map(layout::find).toArray(Operand[]::new);
        deliver(new Operand.Build(Block::flat, values, 0), Step.TAIL, item.at());
        return defined;
    }

    void compile(Expr expression, int slot) {
        int used = layout.used();
        Expr expr = Applications.simplified(expression);
        if (expr instanceof Expr.Apply apply && !Applications.isPrimitive(apply)) {
            call(apply, slot);
        } else if (expr instanceof Expr.Let let) {
            bind(let.pattern(), let.bound(), let.at());
            compile(let.body(), slot);
        } else if (expr instanceof Expr.LetRec let) {
            tie(let.functions(), let.at());
            compile(let.body(), slot);
        } else if (expr instanceof Expr.LetException let) {
            out.emit(new Step.Assign(layout.declare(let.exception()), fresh(let.exception())), let.at());
            compile(let.body(), slot);
        } else if (expr instanceof Expr.If choice) {
            choose(choice, slot);
        } else if (expr instanceof Expr.Match match) {
            match(match, slot);
        } else if (expr instanceof Expr.Try attempt) {
            attempt(attempt, slot);
        } else if (expr instanceof Expr.Sequence sequence) {
            sequence.steps().subList(0, sequence.steps().size() - 1).forEach(this::perform);
            compile(sequence.steps().get(sequence.steps().size() - 1), slot);
        } else if (expr instanceof Expr.While loop) {
            repeat(loop, slot);
        } else if (expr instanceof Expr.For loop) {
            count(loop, slot);
        } else if (expr instanceof Expr.Assert check) {
            require(new Step.Branch(operands.of(check.condition())), Constructor.ASSERT_FAILURE, check.at());
            deliver(new Operand.Known(Data.UNIT), slot, check.at());
        } else {
            deliver(operands.of(expr), slot, expr.at());
        }
        layout.release(used);
    }

    private void deliver(Operand value, int slot, Position at) {
        if (slot == Step.TAIL) {
            out.end(new Step.Return(value), at);
        } else {
            out.emit(new Step.Assign(slot, value), at);
        }
    }

    private void perform(Expr effect) {
        int used = layout.used();
        compile(effect, layout.temporary());
        layout.release(used);
    }

    private void call(Expr.Apply apply, int slot) {
        if (Applications.isRaise(apply)) {
            out.end(new Step.Throw(operands.of(apply.arguments().get(0)), false), apply.at());
            return;
        }
        List<Expr> parts = new ArrayList<>(apply.arguments());
        parts.add(0, apply.function());
        Step call = new Step.Call(slot, operands.of(parts));
        if (slot == Step.TAIL) {
            out.end(call, apply.at());
        } else {
            out.emit(call, apply.at());
        }
    }

    private List<Variable> bind(Pattern pattern, Expr bound, Position at) {
        if (pattern instanceof Pattern.Bind bind) {
            compile(bound, layout.declare(bind.variable()));
            return List.of(bind.variable());
        }
        SieveCompiler sieve = new SieveCompiler(layout);
        require(sieve.test(operands.of(bound), pattern), Constructor.MATCH_FAILURE, at);
        return sieve.bound();
    }

    private void require(Step.Fork test, Constructor failure, Position at) {
        List<Emitter.Exit> failed = out.fork(test, at);
        List<Emitter.Exit> passed = out.suspend();
        out.join(failed);
        out.end(failing(failure, at), at);
        out.join(passed);
    }

    private static Step failing(Constructor failure, Position at) {
        return new Step.Throw(new Operand.Known(Constants.failure(failure, at)), false);
    }

    private List<Variable> tie(List<Expr.Recursive> group, Position at) {
        int first = layout.used();
        group.forEach(member -> layout.declare(member.variable()));
        Operand.Lambda[] functions = new Operand.Lambda[group.size()];
        for (int i = 0; i < functions.length; i++) {
            functions[i] = operands.lambda(group.get(i).function());
        }
        out.emit(new Step.Tie(first, functions), at);
        return group.stream().map(Expr.Recursive::variable).toList();
    }

    private static Operand fresh(Constructor exception) {
        return new Operand.Build(
                none -> new Exn(Constructor.exception(exception.name(), exception.arity())),
                new Operand[0],
                Census.weightOf(1));
    }

    private void choose(Expr.If choice, int slot) {
        List<Emitter.Exit> otherwise = out.fork(new Step.Branch(operands.of(choice.condition())), choice.at());
        compile(choice.then(), slot);
        List<Emitter.Exit> done = out.suspend();
        out.join(otherwise);
        compile(choice.otherwise(), slot);
        out.join(done);
    }

    private void match(Expr.Match match, int slot) {
        Step noMatch = failing(Constructor.MATCH_FAILURE, match.at());
        if (match.handlers().isEmpty()) {
            cases(operands.subject(match.subject()), match.cases(), noMatch, slot, match.at());
            return;
        }
        int result = layout.temporary();
        List<Emitter.Exit> raised = guarded(match.subject(), result);
        cases(new Operand.Local(result), match.cases(), noMatch, slot, match.at());
        handle(raised, result, match.handlers(), slot, match.at());
    }

    private void attempt(Expr.Try attempt, int slot) {
        int result = layout.temporary();
        List<Emitter.Exit> raised = guarded(attempt.body(), result);
        deliver(new Operand.Local(result), slot, attempt.at());
        handle(raised, result, attempt.handlers(), slot, attempt.at());
    }

    /** Puts the value of {@code body}, or what it raises, in {@code result}; gives the way taken on an exception. */
    private List<Emitter.Exit> guarded(Expr body, int result) {
        List<Emitter.Exit> raised = out.fork(new Step.Guard(result), body.at());
        compile(body, result);
        out.emit(new Step.Unguard(), body.at());
        return raised;
    }

    private void handle(List<Emitter.Exit> raised, int result, List<Expr.Case> handlers, int slot, Position at) {
        List<Emitter.Exit> done = out.suspend();
        out.join(raised);
        Operand exception = new Operand.Local(result);
        cases(exception, handlers, new Step.Throw(exception, true), slot, at);
        out.join(done);
    }

    private void cases(Operand subject, List<Expr.Case> cases, Step noMatch, int slot, Position at) {
        List<Emitter.Exit> done = new ArrayList<>();
        for (Expr.Case each : cases) {
            int used = layout.used();
            List<Emitter.Exit> failed = new ArrayList<>();
            if (!(each.pattern() instanceof Pattern.Any)) {
                failed.addAll(out.fork(new SieveCompiler(layout).test(subject, each.pattern()), at));
            }
            Expr guard = each.guard();
            if (guard != null) {
                failed.addAll(out.fork(new Step.Branch(operands.of(guard)), guard.at()));
            }
            compile(each.body(), slot);
            done.addAll(out.suspend());
            out.join(failed);
            layout.release(used);
        }
        out.end(noMatch, at);
        out.join(done);
    }

    private void repeat(Expr.While loop, int slot) {
        Step start = new Step.Pass();
        out.emit(start, loop.at());
        List<Emitter.Exit> finished = out.fork(new Step.Branch(operands.of(loop.condition())), loop.at());
        perform(loop.body());
        out.jump(start);
        out.join(finished);
        deliver(new Operand.Known(Data.UNIT), slot, loop.at());
    }

    private void count(Expr.For loop, int slot) {
        int index = layout.declare(loop.index());
        int last = layout.temporary();
        compile(loop.from(), index);
        compile(loop.to(), last);
        Operand[] bounds = {new Operand.Local(index), new Operand.Local(last)};
        Operand runs = Primitive.named(loop.upward() ? "<=" : ">=").appliedTo(bounds, null);
        List<Emitter.Exit> skipped = out.fork(new Step.Branch(runs), loop.at());
        Step start = new Step.Pass();
        out.emit(start, loop.at());
        perform(loop.body());
        List<Emitter.Exit> finished = out.fork(new Step.Advance(index, last, loop.upward() ? 1 : -1), loop.at());
        out.jump(start.next);
        out.join(skipped);
        out.join(finished);
        deliver(new Operand.Known(Data.UNIT), slot, loop.at());
    }
}
