package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.Nesting;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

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
    private final Nesting nesting = new Nesting();
    private int height;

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

    /** Goes into a part of the syntax, which is at least one level lower in the result. */
    void descend(Position at) {
        allowance.moveTo(at);
        nesting.descend(at);
        lower(1, at);
    }

    void ascend() {
        nesting.ascend();
        raise(1);
    }

    /** Counts levels that only the result has, so that the machine's walks over it are not too deep either. */
    void lower(int levels, Position at) {
        height += levels;
        Budget.checkNesting(height, at);
    }

    void raise(int levels) {
        height -= levels;
    }
}
