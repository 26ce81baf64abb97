package grader.grading.derivation;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A side condition that a student wrote as a leaf, and that can be checked: a look-up, a sum or a comparison. */
record SideNote(String text, Term.Call condition) {
    /** Nothing for a condition of another kind, which costs nothing. */
    static Optional<Term.Call> checkable(Grammar grammar, List<Token> tokens, Parser parser) {
        int equals = tokens.stream().map(Token::text).toList().indexOf("=");
        // In a language with arithmetic, 2 - 1 = 1 could also compare two expressions.
        for (Sort sort : new Forms(grammar).sorts()) {
            if (equals > 0 && sort.kind() == Sort.Kind.INTEGERS) {
                List<Term> sides = Stream.concat(
                                side(parser, sort, 0, equals), side(parser, sort, equals + 1, tokens.size()))
                        .toList();
                if (sides.size() == 2 && sides.stream().anyMatch(Term.Call.class::isInstance)) {
                    return Optional.of(new Term.Call(Builtin.EQUAL, sides));
                }
            }
        }
        return parser.whole(grammar.premise()) instanceof Term.Call call && isCheckable(call)
                ? Optional.of(call)
                : Optional.empty();
    }

    private static Stream<Term> side(Parser parser, Sort integers, int start, int end) {
        return parser.readings(integers, start).stream()
                .filter(reading -> reading.end() == end)
                .map(Parser.Reading::term)
                .filter(term -> Terms.all(term).noneMatch(Term.Meta.class::isInstance))
                .limit(1);
    }

    private static boolean isCheckable(Term.Call call) {
        return call.builtin() == Builtin.COMPARE
                || (call.builtin() == Builtin.EQUAL
                        && call.parts().get(0) instanceof Term.Call left
                        && left.builtin() == Builtin.LOOK_UP);
    }

    /** Whether it is false, whichever table of the judgement the name of its table is taken for. */
    boolean isRefutedAt(Term.Node judgement, Solver solver) {
        List<Term> tables =
                Terms.all(judgement).filter(Term.Table.class::isInstance).toList();
        return Stream.concat(tables.stream(), Stream.of(Term.Table.EMPTY))
                .map(table -> Terms.replace(condition, part -> Forms.isUnnamedTable(part) ? table : part))
                .allMatch(solver::refutes);
    }
}
