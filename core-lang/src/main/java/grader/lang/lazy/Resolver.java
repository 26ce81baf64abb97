package grader.lang.lazy;

import grader.lang.lazy.Code.Binder;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a term into {@link Code}, and so checks that every name is defined. */
final class Resolver {
    private final Scope<Binder> scope = new Scope<>();

    private Resolver() {}

    static Code resolve(Term term) {
        return new Resolver().code(term);
    }

    private Code code(Term term) {
        Position at = term.at();
        Optional<Call> call = Call.complete(term);
        if (call.isPresent()) {
            List<Code> arguments = new ArrayList<>();
            for (Term argument : call.get().arguments()) {
                arguments.add(code(argument));
            }
            return primitive(call.get().primitive(), arguments, at);
        }
        if (term instanceof Term.Var variable) {
            return new Code.Variable(
                    scope.meaning(variable), scope.distance(variable.name()).orElseThrow(), at);
        }
        if (term instanceof Term.Num num) {
            return new Code.Constant(num.value(), at);
        }
        if (term instanceof Term.Prim prim) {
            return asFunction(prim.primitive(), at);
        }
        if (term instanceof Term.App app) {
            return new Code.Apply(code(app.function()), code(app.argument()), at);
        }
        return binding(term, at);
    }

    private Code binding(Term term, Position at) {
        if (term instanceof Term.Fun fun) {
            Binder parameter = new Binder(fun.parameter());
            return new Code.Lambda(parameter, under(fun.body(), parameter), at);
        }
        if (term instanceof Term.Let let) {
            Binder binder = new Binder(let.name());
            return new Code.Bind(binder, false, code(let.bound()), under(let.body(), binder), at);
        }
        if (term instanceof Term.LetRec let) {
            Binder binder = new Binder(let.name());
            return new Code.Bind(binder, true, under(let.bound(), binder), under(let.body(), binder), at);
        }
        Term.Match match = (Term.Match) term;
        Binder head = new Binder(match.head());
        Binder tail = new Binder(match.tail());
        return new Code.Case(
                code(match.list()), code(match.ifNil()), head, tail, under(match.ifCons(), head, tail), at);
    }

    private Code under(Term term, Binder... binders) {
        for (Binder binder : binders) {
            scope.enter(binder.name(), binder);
        }
        Code code = code(term);
        scope.leave(binders.length);
        return code;
    }

    /** A primitive that lacks arguments is the function that takes them all. */
    private static Code asFunction(Primitive primitive, Position at) {
        List<Binder> parameters = new ArrayList<>();
        List<Code> arguments = new ArrayList<>();
        for (int i = 0; i < primitive.arity(); i++) {
            parameters.add(new Binder(primitive.spelling()));
            arguments.add(new Code.Variable(parameters.get(i), primitive.arity() - 1 - i, at));
        }
        Code function = primitive(primitive, arguments, at);
        for (int i = primitive.arity() - 1; i >= 0; i--) {
            function = new Code.Lambda(parameters.get(i), function, at);
        }
        return function;
    }

    private static Code primitive(Primitive primitive, List<Code> arguments, Position at) {
        return switch (primitive) {
            case ADD, SUB, MUL, DIV ->
                new Code.Arithmetic(primitive.operator(), arguments.get(0), arguments.get(1), at);
            case IFZ -> new Code.IfZero(arguments.get(0), arguments.get(1), arguments.get(2), at);
            case AFFICHE -> new Code.Print(arguments.get(0), at);
            case CONS -> new Code.Cons(arguments.get(0), arguments.get(1), at);
            case NIL -> new Code.Nil(at);
        };
    }
}
