package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.vm.Values;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One function of a program. Of the program's values, only those that it may read are computed. */
final class ExprRoutine implements Routine {
    private static final Text MISSING = new Text(
            "the function `{0}` is not defined; write `def {0}(…) := …`",
            "la fonction `{0}` n'est pas définie ; écrivez `def {0}(…) := …`");
    private static final Text MISNAMED = new Text(
            "the function must be named `{0}`, but the text only defines `{1}`",
            "la fonction doit s'appeler `{0}`, mais le texte ne définit que `{1}`");
    private static final Text UNSUITED = new Text(
            "rule `call`: `{0}` has the signature `{1}`, and cannot be given `{2}`",
            "règle `call` : `{0}` a la signature `{1}`, et ne peut pas recevoir `{2}`");

    private final Resolved program;
    private final int index;
    private final Declaration.Def function;
    private final Signature signature;
    private final BitSet valuesRead;

    ExprRoutine(String text, String name) {
        this.program = Resolver.resolve(Parser.program(text));
        List<String> names = program.functions().stream().map(Declaration::name).toList();
        this.index = names.indexOf(name);
        if (index < 0) {
            Text why = names.isEmpty() ? MISSING.with(name) : MISNAMED.with(name, Excerpt.of(String.join(", ", names)));
            throw new Fault(Fault.Kind.SYNTAX, program.subject().binder().at(), why);
        }
        this.function = program.functions().get(index);
        this.signature = new Inference(program, new Budget(Limits.GRADING)).signatureOf(function);
        this.valuesRead = valuesReadBy(function, program);
    }

    private static BitSet valuesReadBy(Declaration start, Resolved program) {
        BitSet values = new BitSet();
        BitSet functions = new BitSet();
        Deque<Declaration> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            waiting.pop().body().walk(part -> {
                if (part instanceof Expression.Global global && !values.get(global.index())) {
                    values.set(global.index());
                    waiting.push(program.values().get(global.index()));
                } else if (part instanceof Expression.Call call && !functions.get(call.function())) {
                    functions.set(call.function());
                    waiting.push(program.functions().get(call.function()));
                }
            });
        }
        return values;
    }

    @Override
    public Map<String, Position> constructs() {
        return Constructs.usedBy(program);
    }

    @Override
    public Outcome call(List<Datum> arguments, Strategy strategy, Budget budget) {
        Position at = function.binder().at();
        checkSuit(arguments, at);
        budget.spend(program.values().size(), at);
        Evaluator evaluator = new Evaluator(program, budget, Observer.NONE);
        valuesRead.stream().forEach(evaluator::compute);
        List<Expression> literals = arguments.stream()
                .<Expression>map(argument -> new Expression.Literal(argument, at))
                .toList();
        evaluator.forgetDepth();
        Datum result = evaluator.evaluate(new Expression.Call(function.name(), index, literals, at));
        return new Outcome(result, arguments, List.of(), evaluator.deepest(), 0);
    }

    private void checkSuit(List<Datum> arguments, Position at) {
        if (arguments.size() != function.parameters().size()) {
            throw new Fault(Fault.Kind.TYPE, at, Scope.wrongArity(function, arguments.size()));
        }
        List<Signature.Slot> types = arguments.stream()
                .<Signature.Slot>map(argument -> new Signature.Known(Type.of(argument)))
                .toList();
        if (!arguments.stream().allMatch(Values::isPlain) || !signature.startsWith(types)) {
            String given = arguments.stream().map(Datum::show).collect(Collectors.joining(", "));
            throw new Fault(Fault.Kind.TYPE, at, UNSUITED.with(function.name(), signature.show(), Excerpt.of(given)));
        }
    }
}
