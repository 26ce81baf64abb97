package grader.grading.ocaml;

import static java.util.stream.Collectors.toSet;

import grader.grading.kind.Mark;
import grader.grading.ocaml.answer.Fitting;
import grader.grading.ocaml.answer.Reading;
import grader.grading.ocaml.suite.Suite;
import grader.grading.ocaml.suite.Wanted;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds one function in one reading of an answer, and marks it or says why it cannot. */
final class Search {
    private static final int MOST_LOOKED_AT = 30;
    private static final int MOST_TESTED = 3;

    private static final Text MISSING =
            new Text("The answer does not define `{0} : {1}`.", "La réponse ne définit pas `{0} : {1}`.");
    private static final Text NONE_OF_TYPE = new Text(
            "The answer defines no function of type `{0}`.", "La réponse ne définit aucune fonction de type `{0}`.");
    private static final Text WRONG_TYPE = new Text(
            "`{0}` has the type `{1}`, and must have the type `{2}`.",
            "`{0}` a le type `{1}`, et doit avoir le type `{2}`.");
    private static final Text FORBIDDEN =
            new Text("`{0}` is not allowed in this exercise.", "`{0}` n'est pas permis dans cet exercice.");
    private static final Text OTHER_TABLE = new Text(
            "A person will mark this, since `{0}` has the type `{1}`, whose result was not recognised as a table.",
            "Un correcteur examinera ceci, car `{0}` a le type `{1}`, dont le résultat n'a pas été reconnu comme une table.");
    private static final Text LACKING = new Text(
            "A person will mark this, since it uses `{0}`, whose definition in an earlier answer could not be read.",
            "Un correcteur examinera ceci, car `{0}` y sert, et sa définition dans une réponse précédente n'a pas pu être lue.");

    private static final Text NO_NAME = new Text(
            "A person will mark this, since a name that is missing or misspelt keeps it from being tested.",
            "Un correcteur examinera ceci, car un nom absent ou mal écrit empêche de le tester.");
    private static final Text NO_PARENTHESES = new Text(
            "A `match` inside a case takes all the cases after it, unless it is in parentheses. A person will mark this.",
            "Sans parenthèses, un `match` placé dans un cas prend tous les cas suivants. Un correcteur examinera ceci.");
    private static final Text NO_TABLE = new Text(
            "A person will mark this, since `{0}` returns `()` and not its table.",
            "Un correcteur examinera ceci, car `{0}` renvoie `()` et non sa table.");

    private final Suite suite;
    private final Wanted wanted;
    private final Reading reading;
    private final Fitting fitting;
    private final Function<Fitting.Fit, Score> examiner;
    private final Text name;
    private final int weight;

    Search(Suite suite, Wanted wanted, Reading reading, Function<Fitting.Fit, Score> examiner) {
        this.suite = suite;
        this.wanted = wanted;
        this.reading = reading;
        this.fitting = new Fitting(
                reading.context(),
                wanted.subject().signature(),
                wanted.forms(),
                reading.answer().values());
        this.examiner = examiner;
        this.name = Text.of(wanted.name());
        this.weight = wanted.weight() * Report.UNIT;
    }

    Score score() {
        Optional<Value> named = reading.definition(wanted.name());
        Optional<RuntimeException> refusal = named.isPresent() ? Optional.empty() : reading.refusal(wanted.name());
        Optional<Fitting.Fit> fit = named.flatMap(fitting::fit);
        if (!wanted.anyName() && fit.isPresent()) {
            return test(fit.get());
        }
        if (!wanted.anyName() && refusal.isPresent()) {
            return refused(refusal.get());
        }
        // The only function that is asked for needs no name to be told from the others.
        boolean nameless = wanted.anyName() || (suite.functions().size() == 1 && named.isEmpty());
        Optional<RuntimeException> other =
                nameless ? refusal.or(() -> reading.refusalBesides(taken())) : Optional.empty();
        List<Fitting.Fit> fits = candidates().stream()
                .flatMap(each -> fitting.fit(each).stream())
                .limit(MOST_TESTED)
                .toList();
        Optional<Score> best = other.map(this::refused);
        for (int at = 0; at < fits.size(); at++) {
            Score score = test(fits.get(at));
            if (score.isFull()) {
                return score;
            }
            // Any other may be a helper, which would earn a part by chance.
            boolean meant =
                    fit.isPresent() ? fits.get(at).definition().equals(fit.get().definition()) : at == 0;
            if (nameless && meant) {
                best = Optional.of(best.map(sofar -> sofar.orBetter(score)).orElse(score));
            }
        }
        Optional<Score> doubt = unknownTable(fits);
        Score score =
                best.or(() -> doubt).orElseGet(() -> named.map(this::wrongType).orElseGet(this::missing));
        // What earns nothing may be the helper that makes the first table.
        return doubt.or(() -> score.isNothing() ? unreturnedTable(fits) : Optional.empty())
                .map(score::orBetter)
                .orElse(score);
    }

    /** The definitions that are no other function of the exercise, from the last to the first. */
    private List<Value> candidates() {
        Set<String> taken = taken();
        List<Value> values = new ArrayList<>(reading.answer().values());
        Collections.reverse(values);
        return values.stream()
                .filter(value -> !taken.contains(value.name()) && !value.name().startsWith("_"))
                .limit(MOST_LOOKED_AT)
                .toList();
    }

    private Set<String> taken() {
        return Stream.concat(
                        suite.functions().stream().map(Wanted::name),
                        suite.sources().given().stream().map(Value::name))
                .filter(other -> !other.equals(wanted.name()))
                .collect(toSet());
    }

    /** The last function that takes the right arguments, if it returns what may be a table of the student's design. */
    private Optional<Score> unknownTable(List<Fitting.Fit> fits) {
        return after(fits)
                .filter(fitting::mayReturnATable)
                .findFirst()
                .map(value -> at(
                        value,
                        Mark.needsReview(
                                name, weight, OTHER_TABLE.with(Excerpt.of(value.name()), Excerpt.of(value.type())))));
    }

    private Optional<Score> unreturnedTable(List<Fitting.Fit> fits) {
        return after(fits)
                .filter(fitting::mayDropATable)
                .findFirst()
                .map(value -> at(value, Mark.needsReview(name, weight, NO_TABLE.with(Excerpt.of(value.name())))));
    }

    /** The definitions that follow all those that fit, from the last to the first. */
    private Stream<Value> after(List<Fitting.Fit> fits) {
        return candidates().stream()
                .takeWhile(
                        value -> fits.stream().noneMatch(fit -> fit.definition().equals(value)));
    }

    private Score test(Fitting.Fit fit) {
        for (Value forbidden : suite.forbidden()) {
            Optional<Position> use = fit.slice().useOf(forbidden.code(), reading.firstOwn());
            if (use.isPresent()) {
                return Score.of(Mark.wrong(name, weight, Mistake.FORBIDDEN, FORBIDDEN.with(forbidden.name()))
                        .atLine(use.get().line()));
            }
        }
        return examiner.apply(fit);
    }

    private Score refused(RuntimeException cause) {
        if (cause instanceof Unsupported unsupported) {
            return unsupported(unsupported);
        }
        Fault fault = (Fault) cause;
        if (!reading.lacking().isEmpty()) {
            return Score.of(Mark.needsReview(
                    name, weight, LACKING.with(reading.lacking().get(0))));
        }
        if (fault.kind() == Fault.Kind.SYNTAX) {
            return Score.of(Mark.unreadable(name, weight, fault));
        }
        if (reading.lacksAName(fault)) {
            return slip(fault, NO_NAME);
        }
        if (reading.lacksParentheses(fault)) {
            return slip(fault, NO_PARENTHESES);
        }
        Mark mark = Mark.wrong(name, weight, Mistake.ILL_TYPED, fault.sentence())
                .atLine(fault.position().line());
        return reading.unsupportedDeclaration().map(this::unsupported).orElse(Score.of(mark));
    }

    private Score slip(Fault fault, Text advice) {
        return Score.of(Mark.needsReview(name, weight, fault.sentence().then(advice))
                .atLine(fault.position().line()));
    }

    private Score unsupported(Unsupported cause) {
        return Score.of(Mark.needsReview(name, weight, cause.sentence())
                .atLine(cause.position().line()));
    }

    private Score wrongType(Value definition) {
        Text message = WRONG_TYPE.with(
                definition.name(),
                Excerpt.of(definition.type()),
                wanted.subject().signature().written());
        return at(definition, Mark.wrong(name, weight, Mistake.WRONG_TYPE, message));
    }

    private Score missing() {
        String type = wanted.subject().signature().written();
        Text message = wanted.anyName() ? NONE_OF_TYPE.with(type) : MISSING.with(wanted.name(), type);
        Text told = reading.strayFault()
                .map(fault -> message.then(fault.sentence()))
                .orElse(message);
        return reading.unsupportedDeclaration()
                .map(this::unsupported)
                .orElse(Score.of(Mark.wrong(name, weight, Mistake.MISSING, told)));
    }

    private static Score at(Value definition, Mark mark) {
        return Score.of(mark.atLine(definition.code().at().line()));
    }
}
