package grader.lang.aps.machine;

import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Expression;
import grader.lang.aps.syntax.Parameter;
import grader.lang.aps.syntax.Primitive;
import grader.lang.aps.syntax.Scope;
import grader.lang.aps.syntax.Type;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns expressions into operands, after instructions for the calls and the allocations in them. */
final class ExpressionCompiler {
    private final Scope<Body.Binding> scope;
    private final Body body;
    private final IdentityHashMap<Expression, Boolean> knownDirect = new IdentityHashMap<>();

    ExpressionCompiler(Scope<Body.Binding> scope, Body body) {
        this.scope = scope;
        this.body = body;
    }

    Operand operand(Expression expression) {
        body.countOperand();
        Position at = expression.at();
        if (expression instanceof Expression.Literal literal) {
            return new Operand.Constant(Integers.of(literal.value()));
        } else if (expression instanceof Expression.Name name) {
            return name(name);
        } else if (expression instanceof Expression.Element) {
            return primitive(Primitive.NTH, operands(expression.parts()), at);
        } else if (expression instanceof Expression.Conditional choice) {
            return choice(choice, choice.condition(), () -> operand(choice.then()), () -> operand(choice.otherwise()));
        } else if (expression instanceof Expression.And and) {
            return choice(and, and.left(), () -> operand(and.right()), () -> new Operand.Constant(false));
        } else if (expression instanceof Expression.Or or) {
            return choice(or, or.left(), () -> new Operand.Constant(true), () -> operand(or.right()));
        } else if (expression instanceof Expression.Abstraction abstraction) {
            return function(abstraction.parameters(), Optional.empty(), abstraction.body());
        } else if (expression instanceof Expression.AddressOf address) {
            return address(address.target());
        }
        Expression.Application application = (Expression.Application) expression;
        Optional<Primitive> primitive = scope.primitive(application.function());
        return primitive.isPresent()
                ? primitive(primitive.get(), operands(application.arguments()), at)
                : invoke(Code.Kind.FUNCTION, operands(application.parts()), at);
    }

    /** Left to right: whatever stands before a call is evaluated before it, and set aside. */
    List<Operand> operands(List<Expression> expressions) {
        int lastIndirect = expressions.size() - 1;
        while (lastIndirect > 0 && isDirect(expressions.get(lastIndirect))) {
            lastIndirect--;
        }
        List<Operand> operands = new ArrayList<>();
        for (Expression expression : expressions) {
            Operand operand = operand(expression);
            operands.add(operands.size() < lastIndirect ? body.setAside(operand, expression.at()) : operand);
        }
        return operands;
    }

    /** Calls the first operand on the others. */
    Operand invoke(Code.Kind kind, List<Operand> operands, Position at) {
        int slot = body.newSlot();
        List<Operand> arguments = List.copyOf(operands.subList(1, operands.size()));
        body.emit(new Instruction.Invoke(slot, kind, operands.get(0), arguments, at), at);
        return new Operand.Slot(slot);
    }

    /** @param itself the definition whose name the body sees, for {@code REC} */
    Operand function(List<Parameter> parameters, Optional<Command.Definition> itself, Expression result) {
        int entered = scope.enter();
        Body inner = enterBody(parameters, itself);
        inner.emit(new Instruction.Return(new ExpressionCompiler(scope, inner).operand(result)), result.at());
        scope.leave(entered);
        return new Operand.NewClosure(inner.finish(Code.Kind.FUNCTION));
    }

    /** Starts a body, and binds its parameters, then its own name. */
    Body enterBody(List<Parameter> parameters, Optional<Command.Definition> itself) {
        Body inner = body.inner();
        for (Parameter parameter : parameters) {
            scope.define(parameter.name(), new Body.Binding(inner, parameter.type()));
        }
        Body.Binding own =
                new Body.Binding(inner, itself.map(Command.Definition::type).orElse(Type.Base.VOID));
        itself.ifPresent(definition -> scope.define(definition.name(), own));
        return inner;
    }

    private Operand name(Expression.Name name) {
        Optional<Body.Binding> binding = scope.find(name.name());
        if (binding.isEmpty()) {
            return predefined(scope.primitive(name).orElseThrow(), name.at());
        }
        int slot = body.slotOf(binding.get(), name.at());
        return binding.get().type instanceof Type.Ref ? new Operand.Variable(slot, name) : new Operand.Slot(slot);
    }

    /** As a value, {@code add} is {@code [x:int, y:int] (add x y)}. */
    private Operand predefined(Primitive primitive, Position at) {
        if (primitive.arity() == 0) {
            return primitive(primitive, List.of(), at);
        }
        Body inner = body.inner();
        List<Operand> parameters = new ArrayList<>();
        for (int i = 0; i < primitive.arity() + Code.OWN_SLOTS; i++) {
            parameters.add(new Operand.Slot(inner.newSlot()));
        }
        inner.emit(new Instruction.Return(primitive(primitive, parameters, at)), at);
        return new Operand.NewClosure(inner.finish(Code.Kind.FUNCTION));
    }

    private Operand address(Expression.LValue target) {
        if (target instanceof Expression.Name name) {
            return new Operand.Slot(body.slotOf(scope.find(name.name()).orElseThrow(), name.at()));
        }
        List<Operand> parts = operands(target.parts());
        return new Operand.ElementAddress(parts.get(0), parts.get(1), target.at());
    }

    private Operand choice(
            Expression whole, Expression condition, Supplier<Operand> then, Supplier<Operand> otherwise) {
        Operand test = operand(condition);
        if (isDirect(whole)) {
            return new Operand.Choice(test, then.get(), otherwise.get());
        }
        int slot = body.newSlot();
        body.choose(
                test,
                () -> body.emit(new Instruction.Bind(slot, then.get()), whole.at()),
                () -> body.emit(new Instruction.Bind(slot, otherwise.get()), whole.at()),
                whole.at());
        return new Operand.Slot(slot);
    }

    private Operand primitive(Primitive primitive, List<Operand> operands, Position at) {
        return switch (primitive) {
            case TRUE, FALSE -> new Operand.Constant(primitive == Primitive.TRUE);
            case NOT -> new Operand.Choice(operands.get(0), new Operand.Constant(false), new Operand.Constant(true));
            case EQ -> new Operand.Comparison(0, operands.get(0), operands.get(1));
            case LT -> new Operand.Comparison(-1, operands.get(0), operands.get(1));
            case ADD, SUB, MUL, DIV ->
                new Operand.Arithmetic(Operator.valueOf(primitive.name()), operands.get(0), operands.get(1), at);
            case LEN -> new Operand.Length(operands.get(0));
            case NTH -> new Operand.Nth(operands.get(0), operands.get(1), at);
            case VSET -> new Operand.Update(operands.get(0), operands.get(1), operands.get(2), at);
            case ALLOC -> {
                int slot = body.newSlot();
                body.emit(new Instruction.Allocate(slot, operands.get(0), at), at);
                yield new Operand.Slot(slot);
            }
        };
    }

    /** Whether an expression becomes an operand with no instruction before it. */
    private boolean isDirect(Expression expression) {
        if (expression instanceof Expression.Abstraction || expression.parts().isEmpty()) {
            return true;
        }
        Boolean known = knownDirect.get(expression);
        if (known != null) {
            return known;
        }
        boolean direct = !(expression instanceof Expression.Application application)
                || scope.primitive(application.function()).orElse(Primitive.ALLOC) != Primitive.ALLOC;
        for (Expression part : expression.parts()) {
            direct = direct && isDirect(part);
        }
        knownDirect.put(expression, direct);
        return direct;
    }
}
