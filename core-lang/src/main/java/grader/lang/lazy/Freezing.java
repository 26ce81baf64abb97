package grader.lang.lazy;

import grader.lang.lazy.compiler.Strict;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Operator;
import grader.lang.source.Text;
import java.util.IdentityHashMap;

/**
 * The paper's transformation T, which makes each thunk explicit with G.
 *
 * <pre>
 * T(fun x -> e)       = fun x -> T(e)
 * T(e1 e2)            = T(e1) (G (fun _ -> T(e2)))
 * T(let x = e1 in e2) = let x = G (fun _ -> T(e1)) in T(e2)
 * </pre>
 *
 * <p>G is left out where it would change nothing: around a variable, and around what is forced at once.
 */
final class Freezing {
    private static final Text TOO_WIDE = new Text(
            "`{0}` does not fit in the 32 bits of a MIPS word", "`{0}` ne tient pas dans les 32 bits d'un mot MIPS");

    private final IdentityHashMap<Code.Binder, Strict.Variable> variables = new IdentityHashMap<>();

    private Freezing() {}

    static Strict transform(Code program) {
        return new Freezing().t(program);
    }

    private Strict t(Code code) {
        if (code instanceof Code.Lambda lambda) {
            return new Strict.Fun(variable(lambda.parameter()), t(lambda.body()), lambda.at());
        }
        if (code instanceof Code.Apply apply) {
            return new Strict.Apply(t(apply.function()), delayed(apply.argument()));
        }
        if (code instanceof Code.Bind bind) {
            return bind.recursive()
                    ? new Strict.LetRec(variable(bind.binder()), g(bind.bound()), t(bind.body()))
                    : new Strict.Let(variable(bind.binder()), delayed(bind.bound()), t(bind.body()));
        }
        if (code instanceof Code.Case match) {
            return new Strict.Match(
                    t(match.list()),
                    t(match.ifNil()),
                    variable(match.head()),
                    variable(match.tail()),
                    t(match.ifCons()));
        }
        if (code instanceof Code.Variable use) {
            return variable(use.binder());
        }
        if (code instanceof Code.Constant constant) {
            return new Strict.Int(word(constant));
        }
        return primitive(code);
    }

    private Strict primitive(Code code) {
        if (code instanceof Code.Arithmetic arithmetic) {
            // Forcing the right operand of an addition is the job of `plus`.
            Strict right = arithmetic.operator() == Operator.ADD ? delayed(arithmetic.right()) : t(arithmetic.right());
            return new Strict.Arithmetic(arithmetic.operator(), t(arithmetic.left()), right);
        }
        if (code instanceof Code.IfZero ifz) {
            return new Strict.IfZero(t(ifz.test()), t(ifz.ifZero()), t(ifz.otherwise()));
        }
        if (code instanceof Code.Print print) {
            return new Strict.Print(t(print.argument()));
        }
        if (code instanceof Code.Cons cons) {
            return new Strict.Cons(delayed(cons.head()), delayed(cons.tail()));
        }
        if (code instanceof Code.Nil) {
            return new Strict.Nil();
        }
        throw new AssertionError("No rule for " + code);
    }

    private Strict delayed(Code code) {
        return code instanceof Code.Variable ? t(code) : g(code);
    }

    private Strict.Freeze g(Code code) {
        return new Strict.Freeze(t(code), code.at());
    }

    private Strict.Variable variable(Code.Binder binder) {
        return variables.computeIfAbsent(binder, unseen -> new Strict.Variable(binder.name(), variables.size()));
    }

    private static int word(Code.Constant constant) {
        if (constant.value().bitLength() >= Integer.SIZE) {
            throw new Fault(Fault.Kind.LIMIT, constant.at(), TOO_WIDE.with(Excerpt.of(constant.value())));
        }
        return constant.value().intValueExact();
    }
}
