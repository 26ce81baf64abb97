package grader.lang.lazy;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** The faults that the small steps, the machine and the type checker have in common. */
final class Faults {
    private static final Text UNBOUND = new Text("`{0}` is not defined", "`{0}` n'est pas défini");
    private static final Text NOT_AN_INTEGER =
            new Text("an integer is needed, and this is not one", "il faut un entier, et ceci n'en est pas un");
    private static final Text NOT_A_FUNCTION = new Text(
            "this is applied to an argument, but is not a function",
            "ceci est appliqué à un argument, mais n'est pas une fonction");
    private static final Text NOT_A_LIST =
            new Text("`match` needs a list, and this is not one", "`match` attend une liste, et ceci n'en est pas une");

    private Faults() {}

    static Fault unbound(Term.Var variable) {
        return new Fault(Fault.Kind.TYPE, variable.at(), UNBOUND.with(variable.name()));
    }

    static Fault notAnInteger(Position at) {
        return new Fault(Fault.Kind.RUNTIME, at, NOT_AN_INTEGER);
    }

    static Fault notAFunction(Position at) {
        return new Fault(Fault.Kind.RUNTIME, at, NOT_A_FUNCTION);
    }

    static Fault notAList(Position at) {
        return new Fault(Fault.Kind.RUNTIME, at, NOT_A_LIST);
    }
}
