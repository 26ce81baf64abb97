package grader.grading.rules;

import grader.grading.kind.Mark;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns what a trial found into a mark. */
record Remarks(Syllabus syllabus, Construct construct, List<Rule> rules) {
    private static final Text RIGHT = new Text(
            "Your rules derive what they should, on every term that was tried.",
            "Vos règles dérivent ce qu'il faut, sur tous les termes essayés.");
    private static final Text RULE = new Text("Your rule on line {0}", "Votre règle de la ligne {0}");
    private static final Text NAMED_RULE = new Text("Your rule `{1}` on line {0}", "Votre règle `{1}` de la ligne {0}");
    private static final Text ACCEPTS = new Text(
            "{0} derives `{1}`, but nothing should be derived for this term.",
            "{0} dérive `{1}`, alors que rien ne devrait être dérivé pour ce terme.");
    private static final Text REDUCES = new Text(
            "{0} gives `{1}`, but this term should not reduce.",
            "{0} donne `{1}`, alors que ce terme ne devrait pas se réduire.");
    private static final Text DIFFERS =
            new Text("{0} derives `{1}`, where it should be `{2}`.", "{0} dérive `{1}`, là où il faut `{2}`.");
    private static final Text REJECTS =
            new Text("{0} does not derive `{1}`, which holds.", "{0} ne dérive pas `{1}`, qui est vrai.");
    private static final Text ONLY = new Text("It only derives `{0}`.", "Elle dérive seulement `{0}`.");
    private static final Text MISSING = new Text(
            "No rule of yours applies to `{0}`, which holds.",
            "Aucune de vos règles ne s'applique à `{0}`, qui est vrai.");
    private static final Text ANYTHING = new Text("Here `'a` stands for anything.", "Ici, `'a` est quelconque.");
    private static final Text ENDLESS = new Text(
            "With your rules, the search for `{0}` could not be finished. A person will mark this.",
            "Avec vos règles, la recherche de `{0}` n'a pas pu être menée à bout. Un correcteur notera ce point.");
    private static final Text UNREAD = new Text(
            "No rule was found for this, but part of the answer could not be read. A person will mark it. {0}",
            "Aucune règle n'a été trouvée ici, mais une partie de la réponse est illisible. Un correcteur la notera. {0}");
    private static final Text DOUBTFUL = new Text(
            "The rule on line {0} depends on words that could not be read. A person will mark it.",
            "La règle de la ligne {0} dépend de mots qui n'ont pas pu être lus. Un correcteur la notera.");

    private static final Text FOR_VALUES = new Text(
            "The rule on line {0} is right for any terms, but seems meant for values only. A person will mark it.",
            "La règle de la ligne {0} est juste pour tous les termes, mais semble réservée aux valeurs. Un correcteur la notera.");

    private enum Mistake {
        WRONGLY_ACCEPTS,
        WRONGLY_REDUCES,
        WRONG_RESULT,
        WRONGLY_REJECTS,
        MISSING_RULE
    }

    /** The mark, given the parts of the answer that could not be read. */
    Mark on(Finding finding, List<Fault> unread) {
        if (finding instanceof Finding.Excess excess) {
            return excess(excess);
        }
        if (finding instanceof Finding.Lack lack) {
            return lack(lack, unread);
        }
        if (finding instanceof Finding.Undecided undecided) {
            Term blanks = Terms.replace(
                    undecided.probe().goal(), term -> term instanceof Term.Meta ? new Term.Name("?") : term);
            return review(ENDLESS.with(show(blanks)));
        }
        return Mark.right(construct.name(), construct.weight(), RIGHT);
    }

    Mark doubt(Rule rule) {
        return review(DOUBTFUL.with(rule.at().line())).atLine(rule.at().line());
    }

    Mark forValues(Rule rule) {
        return review(FOR_VALUES.with(rule.at().line())).atLine(rule.at().line());
    }

    private Mark excess(Finding.Excess excess) {
        Rule blamed = excess.derived().used().stream()
                .filter(rules::contains)
                .findFirst()
                .orElseGet(() -> rules.get(0));
        String derived = show(excess.derived().judgement());
        if (excess.probe().isDerivable()) {
            String expected = show(excess.probe().expected().derived().get(0).judgement());
            return wrong(Mistake.WRONG_RESULT, DIFFERS.with(name(blamed), derived, expected))
                    .atLine(blamed.at().line());
        }
        Mark mark = syllabus.isReduction()
                ? wrong(Mistake.WRONGLY_REDUCES, REDUCES.with(name(blamed), derived))
                : wrong(Mistake.WRONGLY_ACCEPTS, ACCEPTS.with(name(blamed), derived));
        return mark.atLine(blamed.at().line());
    }

    private Mark lack(Finding.Lack lack, List<Fault> unread) {
        String missing = show(lack.missing().judgement());
        Term subject = lack.probe().goal().parts().get(syllabus.judgement().subject());
        Optional<Rule> blamed = rules.stream()
                .filter(rule -> Terms.all(subject).anyMatch(part -> Patterns.covers(syllabus.subjectOf(rule), part)))
                .min(Comparator.comparing(rule -> !Patterns.covers(syllabus.subjectOf(rule), subject)));
        if (blamed.isPresent()) {
            Text message = lack.found().derived().stream()
                    .limit(1)
                    .map(found -> ONLY.with(show(found.judgement())))
                    .reduce(REJECTS.with(name(blamed.get()), missing), Text::then);
            return wrong(Mistake.WRONGLY_REJECTS, message)
                    .atLine(blamed.get().at().line());
        }
        if (!unread.isEmpty()) {
            return review(UNREAD.with(unread.get(0).sentence()))
                    .atLine(unread.get(0).position().line());
        }
        Mark mark = wrong(Mistake.MISSING_RULE, MISSING.with(missing));
        return rules.isEmpty() ? mark : mark.atLine(rules.get(0).at().line());
    }

    private Mark wrong(Mistake mistake, Text message) {
        return Mark.wrong(
                construct.name(),
                construct.weight(),
                mistake,
                message.en().contains("'a") ? message.then(ANYTHING) : message);
    }

    private Mark review(Text message) {
        return Mark.needsReview(construct.name(), construct.weight(), message);
    }

    private static Text name(Rule rule) {
        return rule.name().isEmpty()
                ? RULE.with(rule.at().line())
                : NAMED_RULE.with(rule.at().line(), Excerpt.of(rule.name()));
    }

    /** A step gets a long arrow, which stands out from those of its terms. */
    private static String show(Term term) {
        Printer printer = new Printer();
        boolean step =
                term instanceof Term.Node node && node.production().shape().equals("_ -> _");
        return Excerpt.of(
                step
                        ? printer.show(term.parts().get(0)) + " ⟶ "
                                + printer.show(term.parts().get(1))
                        : printer.show(term));
    }
}
