package grader.lang.lazy;

import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A function of lazy mini-ML: the one that a chain of {@code let} defines under a name, or else the whole term. */
final class LazyRoutine implements Routine {
    static final List<String> CONSTRUCTS = List.of("let", "let rec", "match", "ifz", "affiche", "+", "-", "*", "/");

    private static final Text NO_SUCH_ARGUMENT =
            new Text("a function cannot be given `{0}`", "une fonction ne peut pas recevoir `{0}`");

    private final Term function;

    LazyRoutine(String text, String name) {
        this.function = focus(parse(text, name), name);
        Inference.typeOf(function, new Budget(Limits.GRADING));
    }

    /** The last definition may lack its {@code in}. */
    private static Term parse(String text, String name) {
        try {
            return Parser.parse(Lexer.read(text));
        } catch (Fault fault) {
            try {
                return Parser.parse(Lexer.read(text + "\nin " + name));
            } catch (Fault stillWrong) {
                throw fault;
            }
        }
    }

    /** The term with the name in place of what follows its definition. */
    private static Term focus(Term term, String name) {
        return defines(term, name) ? withBody(term, name) : term;
    }

    private static boolean defines(Term term, String name) {
        if (!(term instanceof Term.Let) && !(term instanceof Term.LetRec)) {
            return false;
        }
        Term.Part body = term.parts().get(1);
        return body.binds().contains(name) || defines(body.term(), name);
    }

    private static Term withBody(Term definition, String name) {
        Term.Part body = definition.parts().get(1);
        Term rest = defines(body.term(), name) ? withBody(body.term(), name) : new Term.Var(name, definition.at());
        return definition.withParts(List.of(definition.parts().get(0), new Term.Part(body.binds(), rest)));
    }

    static Map<String, Position> constructsOf(Term term) {
        Map<String, Position> used = new HashMap<>();
        collect(term, used);
        return used;
    }

    private static void collect(Term term, Map<String, Position> used) {
        if (term instanceof Term.Let) {
            used.putIfAbsent("let", term.at());
        } else if (term instanceof Term.LetRec) {
            used.putIfAbsent("let rec", term.at());
        } else if (term instanceof Term.Match) {
            used.putIfAbsent("match", term.at());
        } else if (term instanceof Term.Prim prim) {
            used.putIfAbsent(prim.primitive().spelling(), term.at());
        }
        term.parts().forEach(part -> collect(part.term(), used));
    }

    @Override
    public Map<String, Position> constructs() {
        return constructsOf(function);
    }

    @Override
    public Outcome call(List<Datum> arguments, Strategy strategy, Budget budget) {
        Term call = function;
        for (Datum argument : arguments) {
            call = new Term.App(call, literal(argument));
        }
        Inference.typeOf(call, budget);
        List<String> output = new ArrayList<>();
        Machine machine = new Machine(Resolver.resolve(call), strategy, budget, output::add);
        Datum result = datum(machine.evaluate(), machine, budget);
        return new Outcome(result, arguments, output, machine.deepest(), 0);
    }

    private Term literal(Datum value) {
        Position at = function.at();
        if (value instanceof Datum.Int number) {
            return new Term.Num(number.value(), at);
        }
        if (!(value instanceof Datum.Sequence sequence)) {
            throw new Fault(Fault.Kind.TYPE, at, NO_SUCH_ARGUMENT.with(value.show()));
        }
        Term list = new Term.Prim(Primitive.NIL, at);
        for (int i = sequence.items().size() - 1; i >= 0; i--) {
            Term head = new Term.App(
                    new Term.Prim(Primitive.CONS, at), literal(sequence.items().get(i)));
            list = new Term.App(head, list);
        }
        return list;
    }

    /** The call is well typed, so lists nest no deeper than a type does. An endless one meets the limit on output. */
    private Datum datum(Value value, Machine machine, Budget budget) {
        budget.print(2, function.at());
        if (value instanceof Value.Int number) {
            return new Datum.Int(number.value());
        }
        if (value instanceof Value.Closure) {
            return Datum.FUNCTION;
        }
        List<Datum> items = new ArrayList<>();
        for (Value rest = value; rest instanceof Value.Cons cons; rest = machine.force(cons.tail())) {
            items.add(datum(machine.force(cons.head()), machine, budget));
        }
        return new Datum.Sequence(items);
    }
}
