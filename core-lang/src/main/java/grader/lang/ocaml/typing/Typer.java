package grader.lang.ocaml.typing;

import java.util.ArrayList;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import java.util.List;
import java.util.Map;
import grader.lang.source.Position;
import java.util.function.Predicate;
import grader.lang.source.Text;
import grader.lang.ocaml.core.Variable;

/** What the rules share while they type one top-level phrase. */
final class Typer {
    private static final Text TWICE = new Text("`{0}` appears twice here", "`{0}` apparaît ici deux fois");

    final Allowance allowance;
    final Solver solver;
    final Lookup lookup;
    final Annotations annotations;
    final Expansiveness expansiveness;
    final TermRules terms;
    final FunctionRules functions;
    final ApplicationRules applications;
    final DataRules data;
    final LetRules lets;
    final ModuleRules modules;

    /** Each use of a variable in the phrase, in order. */
    final List<Variable> used = new ArrayList<>();

    Site site;
    private final Unifier unifier;
    private int depth;

    Typer(Predicate<String> real, Allowance allowance, Map<Type.Var, Type.Var> successors, boolean library) {
        this.allowance = allowance;
        site = new Site("", "", library);
        solver = new Solver(allowance, successors);
        unifier = new Unifier(solver, allowance);
        lookup = new Lookup(real, solver, allowance);
        annotations = new Annotations(solver, lookup);
        expansiveness = new Expansiveness(allowance);
        terms = new TermRules(this);
        functions = new FunctionRules(this);
        applications = new ApplicationRules(this);
        data = new DataRules(this);
        lets = new LetRules(this);
        modules = new ModuleRules(this);
    }

    static Fault fault(Position at, Text reason) {
        return new Fault(Fault.Kind.TYPE, at, reason);
    }

    static Fault twice(String name, Position at) {
        return fault(at, TWICE.with(Excerpt.of(name)));
    }

    boolean unifies(Type actual, Type expected) {
        return unifier.unify(actual, expected);
    }

    void require(Type actual, Type expected, Position at) {
        require(actual, expected, at, Mismatch.EXPRESSION);
    }

    void require(Type actual, Type expected, Position at, Text wording) {
        if (!unifier.unify(actual, expected)) {
            throw fault(at, Mismatch.of(wording, actual, expected, unifier.failedOnCycle()));
        }
    }

    /** A use of a declared type: the expected one if it is that, and otherwise one with new variables. */
    Type.Named use(Declaration declaration, Type expected) {
        return solver.expanded(expected) instanceof Type.Named named && named.declaration() == declaration
                ? named
                : solver.fresh(declaration);
    }

    /** Goes down the levels that the result will have, so that neither this walk nor the machine's is too deep. */
    void descend(int levels, Position at) {
        allowance.moveTo(at);
        depth += levels;
        Budget.checkNesting(depth, at);
    }

    void ascend(int levels) {
        depth -= levels;
    }
}
