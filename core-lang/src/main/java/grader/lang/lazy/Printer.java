package grader.lang.lazy;

import grader.lang.source.Excerpt;
import grader.lang.source.Limits;

/** Writes a term on one line, with the operations in prefix form as in the paper, and {@code ::} in infix form. */
final class Printer {
    /** Where a term stands, from the place that takes any term to the one that takes the fewest. */
    private enum Place {
        ANYWHERE,
        LIST_TAIL,
        HEAD,
        ARGUMENT
    }

    private final StringBuilder out = new StringBuilder();
    private final int longest;

    private Printer(int longest) {
        this.longest = longest;
    }

    /** The term, which is cut short when it is longer than any text that could be read back. */
    static String print(Term term) {
        return print(term, Limits.TEXT_LENGTH);
    }

    /** As much of the term as a message quotes. */
    static String excerpt(Term term) {
        return Excerpt.of(print(term, 1000));
    }

    private static String print(Term term, int longest) {
        Printer printer = new Printer(longest);
        printer.write(term, Place.ANYWHERE);
        return printer.out.length() > longest ? printer.out.substring(0, longest) + "…" : printer.out.toString();
    }

    private void write(Term term, Place place) {
        if (out.length() > longest) {
            return;
        }
        boolean parenthesised = place.compareTo(tightest(term)) > 0;
        out.append(parenthesised ? "(" : "");
        if (term instanceof Term.App app) {
            application(app);
        } else if (term.parts().isEmpty()) {
            out.append(leaf(term));
        } else {
            binder(term);
        }
        out.append(parenthesised ? ")" : "");
    }

    /** The most demanding place where the term can stand without parentheses. */
    private static Place tightest(Term term) {
        if (term instanceof Term.App) {
            return isCons(term) ? Place.LIST_TAIL : Place.HEAD;
        }
        if (term instanceof Term.Num num && num.value().signum() < 0) {
            return Place.HEAD;
        }
        return term.parts().isEmpty() ? Place.ARGUMENT : Place.ANYWHERE;
    }

    private static boolean isCons(Term term) {
        return Call.complete(term)
                .filter(call -> call.primitive() == Primitive.CONS)
                .isPresent();
    }

    private static String leaf(Term term) {
        if (term instanceof Term.Var variable) {
            return variable.name();
        }
        if (term instanceof Term.Num num) {
            return num.value().toString();
        }
        Primitive primitive = ((Term.Prim) term).primitive();
        if (primitive == Primitive.MUL) {
            // The spaces keep it from opening or closing a comment.
            return "( * )";
        }
        return primitive.isInfix() ? "(" + primitive.spelling() + ")" : primitive.spelling();
    }

    private void application(Term.App app) {
        if (isCons(app)) {
            write(((Term.App) app.function()).argument(), Place.HEAD);
            out.append(" :: ");
            write(app.argument(), Place.LIST_TAIL);
            return;
        }
        if (app.function() instanceof Term.Prim prim) {
            out.append(prim.primitive().spelling());
        } else {
            write(app.function(), Place.HEAD);
        }
        out.append(' ');
        write(app.argument(), Place.ARGUMENT);
    }

    private void binder(Term term) {
        if (term instanceof Term.Fun fun) {
            write("fun " + fun.parameter() + " -> ", fun.body());
        } else if (term instanceof Term.Let let) {
            write("let " + let.name() + " = ", let.bound());
            write(" in ", let.body());
        } else if (term instanceof Term.LetRec let) {
            write("let rec " + let.name() + " = ", let.bound());
            write(" in ", let.body());
        } else if (term instanceof Term.Match match) {
            write("match ", match.list());
            out.append(" with [] -> ");
            write(match.ifNil(), Place.LIST_TAIL);
            write(" | " + match.head() + " :: " + match.tail() + " -> ", match.ifCons());
        } else {
            throw new AssertionError("No rule for " + term.getClass());
        }
    }

    private void write(String before, Term term) {
        out.append(before);
        write(term, Place.ANYWHERE);
    }
}
