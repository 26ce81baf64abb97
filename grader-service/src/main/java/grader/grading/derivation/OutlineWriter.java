package grader.grading.derivation;

import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Writes a derivation as an outline, with names for its long environments. */
final class OutlineWriter {
    private static final int LONGEST_TABLE = 24;

    private final Printer printer = new Printer();
    private final Set<String> reserved;
    private final Map<Term, Term> names = new HashMap<>();
    private final StringBuilder tree = new StringBuilder();
    private final StringBuilder definitions = new StringBuilder();

    private OutlineWriter(Set<String> reserved) {
        this.reserved = reserved;
    }

    static String write(Derivation derivation, Goal goal) {
        OutlineWriter writer = new OutlineWriter(goal.names());
        writer.write(derivation, 0);
        return writer.tree.append(writer.definitions).toString();
    }

    private void write(Derivation derivation, int depth) {
        tree.append("  ".repeat(depth)).append(printer.show(abbreviated(derivation.judgement())));
        tree.append(derivation.rule().isEmpty() ? "\n" : "   [" + derivation.rule() + "]\n");
        derivation.premises().forEach(premise -> write(premise, depth + 1));
    }

    private Term abbreviated(Term term) {
        if (!(term instanceof Term.Node node)) {
            return term.withParts(term.parts().stream().map(this::abbreviated).toList());
        }
        return Forms.mapped(node, slot -> {
            Term part = abbreviated(node.parts().get(slot));
            return part instanceof Term.Table && printer.show(part).length() > LONGEST_TABLE
                    ? names.computeIfAbsent(part, table -> define(table, Forms.sortAt(node, slot)))
                    : part;
        });
    }

    private Term define(Term table, Sort sort) {
        String name = sort.name() + (names.size() + 1);
        while (reserved.contains(name)) {
            name += "'";
        }
        definitions
                .append("where ")
                .append(name)
                .append(" = ")
                .append(printer.show(table))
                .append('\n');
        return new Term.Meta(name, sort);
    }
}
