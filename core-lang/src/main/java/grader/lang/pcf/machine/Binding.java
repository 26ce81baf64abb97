package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** How names are bound and found: statically, by their distance, or dynamically, by their spelling. */
record Binding(boolean dynamic, Budget budget, Census census) {
    /** Walking this many links of an environment costs a step. */
    private static final int LINKS_PER_STEP = 4;

    private static final Text UNBOUND =
            new Text("`{0}` is not bound where it is used", "`{0}` n'est pas lié là où il est utilisé");

    /** Dynamic binding drops the binding that is hidden, so that a deep recursion does not make lookups slow. */
    Environment bind(String name, Slot slot, Environment environment, Position at) {
        if (!dynamic) {
            return new Environment(name, slot, environment);
        }
        int distance = environment.distanceTo(name);
        budget.spend(1 + 2L * distance, at);
        census.mayHaveAllocated(distance);
        return new Environment(name, slot, environment.without(distance));
    }

    /** The environment that a closure's body starts from, before its parameter is bound. */
    Environment around(Value.Closure closure, Environment caller) {
        if (!dynamic) {
            return closure.environment;
        }
        return closure.recursive ? bind(closure.environment.name, closure, caller, closure.function.at()) : caller;
    }

    Slot find(Term.Var variable, Environment environment) {
        int distance = dynamic ? environment.distanceTo(variable.name()) : variable.distance();
        budget.spend(dynamic ? distance : distance / LINKS_PER_STEP, variable.at());
        Environment link = environment.at(distance);
        if (link.isEmpty()) {
            throw new Fault(Fault.Kind.RUNTIME, variable.at(), UNBOUND.with(variable.name()));
        }
        return link.slot;
    }
}
