package grader.grading.derivation;

import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.Map;
import java.util.stream.Collectors;

/** A mistake at a node, and the sentence that proves it. */
record Flaw(Mistake mistake, Text message) {
    private static final int LONGEST_TABLE = 60;

    private static final Text ANOTHER_GOAL = new Text(
            "This derives another judgement than the goal, `{0}`.", "Ceci dérive un autre jugement que le but, `{0}`.");
    private static final Text GOAL_ONLY = new Text(
            "The goal earns nothing until something right stands beneath it.",
            "Le but ne rapporte rien tant que rien de juste ne le justifie.");
    private static final Text EXTRA =
            new Text("Rule {0} has no use for line {1}, `{2}`.", "La règle {0} n'a pas besoin de la ligne {1}, `{2}`.");
    private static final Text HEDGE = new Text(
            "Line {0} draws another conclusion about the same term.",
            "La ligne {0} tire une autre conclusion sur le même terme.");
    private static final Text MISPLACED = new Text(
            "This is a premise of line {0}, and must be indented beneath it.",
            "C'est une prémisse de la ligne {0} : elle doit être en retrait sous celle-ci.");
    private static final Text WRONG_TERM = new Text(
            "The judgement that is needed here is `{0}`, which is about another term.",
            "Le jugement attendu ici est `{0}`, qui porte sur un autre terme.");
    private static final Text WRONG_ENVIRONMENT = new Text(
            "The environment or the memory must have `{0}` here: the judgement that is needed is `{1}`.",
            "L'environnement ou la mémoire doit contenir `{0}` ici : le jugement attendu est `{1}`.");
    private static final Text NOT_BOUND = new Text(
            "Nothing binds `{0}` here: the judgement that is needed is `{1}`.",
            "Rien ne lie `{0}` ici : le jugement attendu est `{1}`.");
    private static final Text HIDDEN = new Text(
            "Only what repeats may be left out, and no line shows the binding `{0}`.",
            "On ne peut omettre que ce qui se répète, et aucune ligne ne montre la liaison `{0}`.");
    private static final Text WRONG_RESULT =
            new Text("Rule {0} gives `{1}` here, not `{2}`.", "La règle {0} donne ici `{1}`, et non `{2}`.");
    private static final Text MISMATCH = new Text(
            "Rule {0} needs the premise `{1}`, but line {2} says `{3}`.",
            "La règle {0} demande la prémisse `{1}`, mais la ligne {2} dit `{3}`.");
    private static final Text UNDERIVABLE = new Text(
            "Rule {0} would need the premise `{1}`, of which no derivation was found.",
            "La règle {0} demanderait la prémisse `{1}`, dont aucune dérivation n'a été trouvée.");
    private static final Text CONDITION = new Text(
            "Rule {0} needs the side condition `{1}`, which is false.",
            "La règle {0} demande la condition `{1}`, qui est fausse.");
    private static final Text FALSE_NOTE =
            new Text("The side condition `{0}` is false.", "La condition `{0}` est fausse.");
    private static final Text NO_RULE = new Text("No rule concludes `{0}`.", "Aucune règle ne conclut `{0}`.");
    private static final Text WRONG_NAME =
            new Text("The rule that fits here is {0}, not {1}.", "La règle qui convient ici est {0}, et non {1}.");
    private static final Text WOULD_FIT = new Text("Rule {0} would fit.", "La règle {0} conviendrait.");

    /** A long table is left out, so that the rest is not cut off. */
    static String quote(Term term) {
        return Excerpt.of(new Printer()
                .show(term.withParts(term.parts().stream().map(Flaw::brief).toList())));
    }

    private static Term brief(Term term) {
        if (term instanceof Term.Table && new Printer().show(term).length() > LONGEST_TABLE) {
            return new Term.Name("…");
        }
        return term.withParts(term.parts().stream().map(Flaw::brief).toList());
    }

    /** With a question mark for each result, which is the student's to find. */
    static String question(Term.Node judgement, Forms forms) {
        return quote(Forms.mapped(
                judgement,
                slot -> forms.isResult(judgement, slot)
                        ? new Term.Name("?")
                        : judgement.parts().get(slot)));
    }

    static Flaw anotherGoal(Goal goal) {
        return new Flaw(
                Mistake.ANOTHER_GOAL, ANOTHER_GOAL.with(Excerpt.of(goal.text().replaceAll("\\s+", " "))));
    }

    static Flaw goalOnly() {
        return new Flaw(Mistake.GOAL_ONLY, GOAL_ONLY);
    }

    static Flaw extra(String rule, Line line) {
        return new Flaw(Mistake.EXTRA_PREMISE, EXTRA.with(rule, line.number(), Excerpt.of(line.text())));
    }

    static Flaw hedge(Line line) {
        return new Flaw(Mistake.ANOTHER_GOAL, HEDGE.with(line.number()));
    }

    static Flaw misplaced(Line parent) {
        return new Flaw(Mistake.MISPLACED, MISPLACED.with(parent.number()));
    }

    static Flaw slip(Fit.Slip slip, Term.Node needed, Forms forms) {
        if (slip.inSubject()) {
            return new Flaw(Mistake.WRONG_TERM, WRONG_TERM.with(question(needed, forms)));
        }
        Text message = slip.expected()
                .map(value -> slip.key()
                        .<Term>map(key -> new Term.Table(Map.of(key, value)))
                        .orElse(value))
                .map(binding -> WRONG_ENVIRONMENT.with(quote(binding), question(needed, forms)))
                .orElseGet(() -> NOT_BOUND.with(quote(slip.key().orElseThrow()), question(needed, forms)));
        return new Flaw(Mistake.WRONG_ENVIRONMENT, message);
    }

    static Flaw hidden(Term.Table bindings) {
        return new Flaw(Mistake.HIDDEN_ENVIRONMENT, HIDDEN.with(quote(bindings)));
    }

    static Flaw wrongResult(Step step, Term.Node claim, Forms forms) {
        return new Flaw(
                Mistake.WRONG_RESULT,
                WRONG_RESULT.with(step.rule().name(), results(step.conclusion(), forms), results(claim, forms)));
    }

    private static String results(Term.Node judgement, Forms forms) {
        return Excerpt.of(
                forms.results(judgement).stream().map(new Printer()::show).collect(Collectors.joining(", ")));
    }

    static Flaw mismatch(String rule, Step.Premise premise) {
        String needed = quote(premise.needed());
        return new Flaw(
                Mistake.PREMISE_MISMATCH,
                premise.line()
                        .map(line -> MISMATCH.with(rule, needed, line.number(), Excerpt.of(line.text())))
                        .orElseGet(() -> UNDERIVABLE.with(rule, needed)));
    }

    static Flaw condition(String rule, Term condition) {
        return new Flaw(Mistake.SIDE_CONDITION, CONDITION.with(rule, quote(condition)));
    }

    static Flaw falseNote(SideNote note) {
        return new Flaw(Mistake.SIDE_CONDITION, FALSE_NOTE.with(Excerpt.of(note.text())));
    }

    static Flaw noRule(Term.Node claim) {
        return new Flaw(Mistake.NO_RULE, NO_RULE.with(quote(claim)));
    }

    static Flaw wrongName(String fitting, String written) {
        return new Flaw(Mistake.WRONG_RULE_NAME, WRONG_NAME.with(fitting, written));
    }

    Flaw suggesting(String rule) {
        return new Flaw(mistake, message.then(WOULD_FIT.with(rule)));
    }

    /** Whether the judgement is right all the same, and earns half. */
    boolean isSlight() {
        return mistake == Mistake.WRONG_RULE_NAME || mistake == Mistake.MISPLACED;
    }
}
