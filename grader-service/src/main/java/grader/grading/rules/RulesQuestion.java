package grader.grading.rules;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.Unreadable;
import grader.lang.rules.layout.AnswerReader;
import grader.lang.rules.layout.WrittenRule;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Rule;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One mark for each construct. */
final class RulesQuestion implements Question {
    private static final int MOST_RULES = 200;
    private static final Text TOO_MANY = new Text("more than {0} rules", "plus de {0} règles");
    private static final Text INSTRUCTIONS = new Text("""
            Write rules for `{0}`, in any order, with a blank line between them. Premises go above a bar, and an axiom \
            needs none. Names are optional, and `|-`, `->` and `<-` may stand for `⊢`, `→` and `←`. In another language:

            ```
            {1}
            ```""", """
            Écrivez des règles pour `{0}`, dans l'ordre de votre choix, séparées par une ligne vide. Les prémisses vont \
            au-dessus d'une barre, dont un axiome se passe. Les noms sont facultatifs, et `|-`, `->` et `<-` peuvent \
            remplacer `⊢`, `→` et `←`. Dans un autre langage :

            ```
            {1}
            ```""");
    private static final String INFERENCE = """
            G |- e1 : t1    G |- e2 : t2
            ---------------------------- PAIR
            G |- (e1, e2) : t1 * t2""";
    private static final String REDUCTION = """
            split (e1, e2) as x, y in e -> e[x <- e1, y <- e2]

            E ::= ... | split E as x, y in e""";

    private final Syllabus syllabus;
    private final List<Trial> trials;

    RulesQuestion(Syllabus syllabus) {
        this.syllabus = syllabus;
        this.trials = syllabus.constructs().stream()
                .map(construct -> new Trial(syllabus, construct))
                .toList();
    }

    @Override
    public List<Mark> mark(String answer) {
        AnswerReader reader = new AnswerReader(syllabus.grammar(), answer);
        List<WrittenRule> rules = reader.rules();
        if (rules.size() > MOST_RULES) {
            throw new Fault(Fault.Kind.LIMIT, rules.get(MOST_RULES).rule().at(), TOO_MANY.with(MOST_RULES));
        }
        Attribution attribution = new Attribution(syllabus, rules);
        return trials.stream().map(trial -> mark(trial, attribution, reader)).toList();
    }

    @Override
    public List<Mark> proofread(String answer) {
        List<Fault> unread = new AnswerReader(syllabus.grammar(), answer).unread();
        if (!unread.isEmpty()) {
            throw new Unreadable(unread);
        }
        return List.of();
    }

    private Mark mark(Trial trial, Attribution attribution, AnswerReader reader) {
        Optional<WrittenRule> overreaching = attribution.overreaching(trial.construct());
        List<WrittenRule> written = overreaching.map(List::of).orElseGet(() -> attribution.of(trial.construct()));
        List<Rule> rules = written.stream().map(WrittenRule::rule).toList();
        Finding finding = overreaching.flatMap(rule -> elsewhere(rule.rule())).orElseGet(() -> trial.of(rules));
        Remarks remarks = new Remarks(syllabus, trial.construct(), rules);
        if (syllabus.isReduction() && finding instanceof Finding.Agreed) {
            Optional<Rule> strict =
                    rules.stream().filter(reader::mayBeForValues).findFirst();
            if (strict.isPresent()) {
                return remarks.forValues(strict.get());
            }
        }
        return written.stream()
                .filter(rule -> rule.doubtful() && finding.refutes())
                .findFirst()
                .map(rule -> remarks.doubt(rule.rule()))
                .orElseGet(() -> remarks.on(finding, reader.unread()));
    }

    /** What a rule for any term wrongly derives, next to the right rules of any construct. */
    private Optional<Finding> elsewhere(Rule rule) {
        return trials.stream()
                .map(trial -> trial.of(Stream.concat(Stream.of(rule), trial.reference().stream())
                        .toList()))
                .filter(Finding::refutes)
                .findFirst();
    }

    @Override
    public Text instructions() {
        return INSTRUCTIONS.with(syllabus.judgement().form(), syllabus.isReduction() ? REDUCTION : INFERENCE);
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(trials.stream()
                .flatMap(trial -> trial.reference().stream())
                .map(RulesQuestion::written)
                .collect(Collectors.joining("\n")));
    }

    static String written(Rule rule) {
        Printer printer = new Printer();
        String premises = rule.premises().stream().map(printer::show).collect(Collectors.joining("    "));
        String conclusion = printer.show(rule.conclusion());
        String bar = "-".repeat(Math.max(premises.length(), conclusion.length()));
        return (premises.isEmpty() ? "" : premises + "\n") + bar + " " + rule.name() + "\n" + conclusion + "\n";
    }
}
