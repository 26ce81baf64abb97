package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Variable;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Compiles an expression to an operand. The parts of it that need steps are computed first, into slots. */
final class OperandCompiler {
    /** The state of a lazy value that has not been forced, as the library's {@code Lazy} reads it. */
    private static final Operand DELAYED = new Operand.Known(Data.of(0));

    private final StepCompiler steps;
    private final Layout layout;
    private final Emitter out;
    private final IdentityHashMap<Expr, Boolean> stepless = new IdentityHashMap<>();

    OperandCompiler(StepCompiler steps, Layout layout, Emitter out) {
        this.steps = steps;
        this.layout = layout;
        this.out = out;
    }

    Operand of(Expr expr) {
        if (expr instanceof Expr.Var use) {
            return layout.find(use.variable());
        }
        if (expr instanceof Expr.Constant constant) {
            return new Operand.Known(Constants.of(constant.literal()));
        }
        if (expr instanceof Expr.FormatString format) {
            return new Operand.Known(Constants.of(format.format()));
        }
        if (expr instanceof Expr.External external) {
            Optional<Expr.Function> expanded = Applications.expanded(external);
            return expanded.isPresent()
                    ? lambda(expanded.get())
                    : new Operand.Known(Closure.ofPrimitive(Primitive.named(external.name()), external.arity()));
        }
        if (expr instanceof Expr.Function function) {
            return lambda(function);
        }
        if (expr instanceof Expr.Lazy lazy) {
            Operand thunk = lambda(new Expr.Function(List.of(new Variable("()")), lazy.body(), false, lazy.at()));
            return mutable(new Operand[] {DELAYED, thunk});
        }
        Optional<List<Expr>> parts = partsOf(expr);
        if (parts.isPresent() && (!(expr instanceof Expr.If) || isStepless(expr))) {
            return combined(expr, of(parts.get()));
        }
        int slot = layout.temporary();
        steps.compile(expr, slot);
        return new Operand.Local(slot);
    }

    /** Operands that keep the order of effects, last first, when they are evaluated in that order. */
    Operand[] of(List<Expr> exprs) {
        int lastWithSteps = 0;
        while (lastWithSteps < exprs.size() && isStepless(exprs.get(lastWithSteps))) {
            lastWithSteps++;
        }
        Operand[] operands = new Operand[exprs.size()];
        for (int i = operands.length - 1; i >= 0; i--) {
            operands[i] = i > lastWithSteps ? stable(exprs.get(i)) : of(exprs.get(i));
        }
        return operands;
    }

    /** What a {@code match} tests. OCaml evaluates a tuple that is written there from left to right. */
    Operand subject(Expr expr) {
        if (!(expr instanceof Expr.Tuple tuple)) {
            return stable(expr);
        }
        Operand[] components = new Operand[tuple.components().size()];
        for (int i = 0; i < components.length; i++) {
            components[i] = stable(tuple.components().get(i));
        }
        return kept(block(0, components), expr.at());
    }

    private Operand stable(Expr expr) {
        return kept(of(expr), expr.at());
    }

    private Operand kept(Operand operand, Position at) {
        if (operand instanceof Operand.Stable) {
            return operand;
        }
        int slot = layout.temporary();
        out.emit(new Step.Assign(slot, operand), at);
        return new Operand.Local(slot);
    }

    Operand.Lambda lambda(Expr.Function function) {
        Layout inner = layout.inner();
        function.parameters().forEach(inner::declare);
        Emitter body = new Emitter(out.inLibrary() || function.library());
        new StepCompiler(inner, body).compile(function.body(), Step.TAIL);
        Operand[] captures = inner.captured().stream().map(layout::find).toArray(Operand[]::new);
        return new Operand.Lambda(new Code(function.parameters().size(), inner.slotCount(), body.entry()), captures);
    }

    private boolean isStepless(Expr expr) {
        if (expr instanceof Expr.Var
                || expr instanceof Expr.Constant
                || expr instanceof Expr.FormatString
                || expr instanceof Expr.External
                || expr instanceof Expr.Function
                || expr instanceof Expr.Lazy) {
            return true;
        }
        Boolean known = stepless.get(expr);
        if (known == null) {
            Optional<List<Expr>> parts = partsOf(expr);
            known = parts.isPresent();
            for (Expr part : parts.orElse(List.of())) {
                known = known && isStepless(part);
            }
            stepless.put(expr, known);
        }
        return known;
    }

    /** The children of an expression that needs no step of its own. */
    private static Optional<List<Expr>> partsOf(Expr expr) {
        List<Expr> parts = null;
        if (expr instanceof Expr.Apply apply && Applications.isPrimitive(apply)) {
            parts = apply.arguments();
        } else if (expr instanceof Expr.If choice) {
            parts = List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Tuple tuple) {
            parts = tuple.components();
        } else if (expr instanceof Expr.Construct construct) {
            parts = construct.arguments();
        } else if (expr instanceof Expr.ListOf list) {
            parts = new ArrayList<>(list.elements());
            parts.add(list.tail());
        } else if (expr instanceof Expr.ArrayOf array) {
            parts = array.elements();
        } else if (expr instanceof Expr.RecordOf record) {
            parts = record.fields();
        } else if (expr instanceof Expr.GetField get) {
            parts = List.of(get.target());
        } else if (expr instanceof Expr.SetField set) {
            parts = List.of(set.target(), set.value());
        }
        return Optional.ofNullable(parts);
    }

    private Operand combined(Expr expr, Operand[] parts) {
        if (expr instanceof Expr.Apply apply && apply.function() instanceof Expr.External external) {
            return Primitive.named(external.name()).appliedTo(parts, out.shown(apply.at()));
        }
        if (expr instanceof Expr.If) {
            return new Operand.Choice(parts[0], parts[1], parts[2]);
        }
        if (expr instanceof Expr.Tuple) {
            return block(0, parts);
        }
        if (expr instanceof Expr.Construct construct) {
            return constructed(construct.constructor(), parts);
        }
        if (expr instanceof Expr.ListOf) {
            return immutable(OperandCompiler::list, parts, Census.weightOf(2) * (parts.length - 1));
        }
        if (expr instanceof Expr.GetField get) {
            return new Operand.Field(parts[0], get.index());
        }
        if (expr instanceof Expr.SetField set) {
            return new Operand.Update(parts[0], set.index(), parts[1]);
        }
        return mutable(parts);
    }

    private Operand constructed(Constructor constructor, Operand[] arguments) {
        if (!constructor.isException()) {
            return arguments.length == 0
                    ? new Operand.Known(Data.of(constructor.tag()))
                    : block(constructor.tag(), arguments);
        }
        Operand sample = layout.sampleOf(constructor);
        if (arguments.length == 0) {
            return sample;
        }
        Operand[] parts = Arrays.copyOf(arguments, arguments.length + 1);
        parts[arguments.length] = sample;
        int arity = arguments.length;
        return new Operand.Build(
                values -> new Exn(values[arity].exception(), Arrays.copyOf(values, arity)),
                parts,
                Census.weightOf(arity));
    }

    private static Data list(Data[] elementsThenTail) {
        if (elementsThenTail.length == 2) {
            return new Block(0, elementsThenTail);
        }
        Data list = elementsThenTail[elementsThenTail.length - 1];
        for (int i = elementsThenTail.length - 2; i >= 0; i--) {
            list = new Block(0, new Data[] {elementsThenTail[i], list});
        }
        return list;
    }

    private static Operand block(int tag, Operand[] fields) {
        return immutable(values -> new Block(tag, values), fields, Census.weightOf(fields.length));
    }

    private static Operand mutable(Operand[] fields) {
        return new Operand.Build(Block::flat, fields, Census.weightOf(fields.length));
    }

    /** As in OCaml, what is made of constants alone is made once. */
    private static Operand immutable(Function<Data[], Data> maker, Operand[] parts, long weight) {
        Data[] constants = new Data[parts.length];
        for (int i = 0; i < parts.length; i++) {
            if (!(parts[i] instanceof Operand.Known known)) {
                return new Operand.Build(maker, parts, weight);
            }
            constants[i] = known.constant;
        }
        return new Operand.Known(maker.apply(constants));
    }
}
