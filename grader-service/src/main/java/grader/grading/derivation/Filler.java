package grader.grading.derivation;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts in a written term what it leaves out, from the term that is expected in its place. */
final class Filler {
    private final Solver solver;
    private final Map<String, Term> tables = new HashMap<>();

    Filler(Solver solver) {
        this.solver = solver;
    }

    /** From now on this name, which the student did not define, stands for that table. */
    void name(String name, Term table) {
        tables.put(name, table);
    }

    /** A blank is kept, as a constant, where nothing is expected. The result holds no call. */
    Term fill(Term written, Term expected) {
        solver.budget().step(Position.START);
        if (written instanceof Term.Meta meta) {
            return metavariable(meta, expected);
        }
        if (written instanceof Term.Call call) {
            return call.builtin() == Builtin.EXTEND ? extension(call.parts(), expected) : computed(call);
        }
        if (written instanceof Term.Node node) {
            boolean alike = expected instanceof Term.Node other && node.isLike(other);
            return Forms.mapped(
                    node,
                    slot -> fill(
                            node.parts().get(slot), alike ? expected.parts().get(slot) : constant("…")));
        }
        return written;
    }

    private Term metavariable(Term.Meta meta, Term expected) {
        if (Forms.isUnnamedTable(meta)) {
            return tables.getOrDefault(meta.name(), expected instanceof Term.Table ? expected : Term.Table.EMPTY);
        }
        if (Forms.isBlank(meta)) {
            return expected instanceof Term.Table ? constant("…") : expected;
        }
        return constant(meta.name());
    }

    private Term extension(List<Term> parts, Term expected) {
        Map<Term, Term> entries = new LinkedHashMap<>();
        if (fill(parts.get(0), expected) instanceof Term.Table base) {
            entries.putAll(base.entries());
        }
        Term key = fill(parts.get(1), constant("…"));
        Term value = expected instanceof Term.Table table ? table.entries().get(key) : null;
        entries.put(key, fill(parts.get(2), value == null ? constant("…") : value));
        return new Term.Table(entries);
    }

    private Term computed(Term.Call call) {
        List<Term> parts =
                call.parts().stream().map(part -> fill(part, constant("…"))).toList();
        return solver.evaluate(new Term.Call(call.builtin(), parts)).orElseGet(() -> constant("…"));
    }

    /** All have one sort, so that two of one name are equal wherever they stand. */
    Term constant(String name) {
        return new Term.Meta(name, solver.grammar().judgement());
    }
}
