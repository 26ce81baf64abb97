package grader.lang.pcf.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.types.Type;
import grader.lang.types.TypeNotation;

/** Writes a term on one line, in the course's syntax. */
public final class Printer {
    private static final int EXCERPT = 72;

    /** From the loosest. */
    private enum Level {
        OPEN,
        ASSIGNMENT,
        SUM,
        PRODUCT,
        APPLICATION,
        ATOM
    }

    private final StringBuilder out = new StringBuilder();
    private final int longest;

    private Printer(int longest) {
        this.longest = longest;
    }

    public static String excerpt(Term term) {
        return show(term, EXCERPT);
    }

    /** The term, or its start when it has more than {@code longest} characters. */
    public static String show(Term term, int longest) {
        StringBuilder text = new Printer(longest).term(term, Level.OPEN).out;
        return text.length() > longest ? text.substring(0, longest) + "…" : text.toString();
    }

    private Printer text(String text) {
        out.append(text);
        return this;
    }

    private Printer term(Term term, Level place) {
        if (out.length() > longest) {
            return this;
        }
        boolean enclosed = levelOf(term).compareTo(place) < 0;
        return enclosed ? text("(").bare(term).text(")") : bare(term);
    }

    private static Level levelOf(Term term) {
        if (term instanceof Term.Op op) {
            return op.operator().isMultiplicative() ? Level.PRODUCT : Level.SUM;
        }
        if (term instanceof Term.Num num) {
            return num.value().signum() < 0 ? Level.SUM : Level.ATOM;
        }
        if (term instanceof Term.App || term instanceof Term.Ref) {
            return Level.APPLICATION;
        }
        if (term instanceof Term.Assign) {
            return Level.ASSIGNMENT;
        }
        boolean binds = term instanceof Term.Fun || term instanceof Term.Fix || term instanceof Term.Let;
        return binds || term instanceof Term.Ifz || term instanceof Term.Seq ? Level.OPEN : Level.ATOM;
    }

    private Printer bare(Term term) {
        if (term instanceof Term.Num num) {
            return text(num.value().toString());
        } else if (term instanceof Term.Var variable) {
            return text(variable.name());
        } else if (term instanceof Term.Op op) {
            Level tighter = op.operator().isMultiplicative() ? Level.APPLICATION : Level.PRODUCT;
            return term(op.left(), levelOf(op))
                    .text(" " + op.operator().symbol() + " ")
                    .term(op.right(), tighter);
        } else if (term instanceof Term.App app) {
            return term(app.function(), Level.APPLICATION).text(" ").term(app.argument(), Level.ATOM);
        } else if (term instanceof Term.Ref ref) {
            return text("Ref ").term(ref.content(), Level.ATOM);
        } else if (term instanceof Term.Get get) {
            return text("!").term(get.reference(), Level.ATOM);
        } else if (term instanceof Term.Assign assign) {
            return term(assign.target(), Level.SUM).text(" := ").term(assign.source(), Level.ASSIGNMENT);
        } else if (term instanceof Term.Address address) {
            return text("&" + address.variable().name());
        } else if (term instanceof Term.Typed typed) {
            return text("(").term(typed.term(), Level.OPEN).text(annotation(typed.declared(), term));
        }
        return term instanceof Term.Unit ? text("()") : open(term);
    }

    private Printer open(Term term) {
        if (term instanceof Term.Fun fun) {
            String parameter = fun.declared()
                    .map(type -> "(" + fun.parameter() + annotation(type, fun))
                    .orElse(fun.parameter());
            return text("Fun " + parameter + " -> ").term(fun.body(), Level.OPEN);
        } else if (term instanceof Term.Fix fix) {
            return text("Fix " + fix.name() + " -> ").term(fix.body(), Level.OPEN);
        } else if (term instanceof Term.Let let) {
            return text("Let " + let.name() + " = ")
                    .term(let.bound(), Level.OPEN)
                    .text(" In ")
                    .term(let.body(), Level.OPEN);
        } else if (term instanceof Term.Ifz ifz) {
            return text("Ifz ")
                    .term(ifz.test(), Level.OPEN)
                    .text(" Then ")
                    .term(ifz.ifZero(), Level.OPEN)
                    .text(" Else ")
                    .term(ifz.otherwise(), Level.ASSIGNMENT);
        }
        Term.Seq seq = (Term.Seq) term;
        Printer printer = this;
        for (int i = 0; i < seq.effects().size() && out.length() <= longest; i++) {
            printer = printer.term(seq.effects().get(i), Level.ASSIGNMENT).text("; ");
        }
        return printer.term(seq.last(), Level.OPEN);
    }

    private static String annotation(Type type, Term term) {
        return " : " + new TypeNotation(new Budget(Limits.GRADING)).show(type, term.at()) + ")";
    }
}
