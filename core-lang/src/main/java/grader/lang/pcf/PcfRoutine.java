package grader.lang.pcf;

import grader.lang.pcf.machine.Runs;
import grader.lang.pcf.syntax.Phrase;
import grader.lang.pcf.syntax.Source;
import grader.lang.pcf.syntax.Term;
import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A function of a file: the one that a phrase or an outermost {@code Let … In} names, or else the file's last term.
 *
 * <p>The file's assignments are run before the call, since they may tie a knot. The results that it goes on to compute
 * for itself are left out.
 */
final class PcfRoutine implements Routine {
    private static final Text MISSING = new Text(
            "`{0}` is not defined: write `Let {0} = Fun … ;;`",
            "`{0}` n'est pas défini : écrivez `Let {0} = Fun … ;;`");
    private static final Text MISNAMED =
            new Text("`{0}` is not defined; the text defines `{1}`", "`{0}` n'est pas défini ; le texte définit `{1}`");
    private static final Text NO_SUCH_ARGUMENT =
            new Text("a function cannot be given `{0}`", "une fonction ne peut pas recevoir `{0}`");

    private final Source source;
    private final List<Phrase> setUp = new ArrayList<>();
    /** The last phrase, given the call that it ends with. */
    private final UnaryOperator<Term> around;

    private final Term function;
    /** How many names are bound where the call is made. */
    private final int binders;

    PcfRoutine(Source source, String name) {
        this.source = source;
        List<Phrase> phrases = source.phrases();
        List<Type> types = Inference.types(source, new Budget(Limits.GRADING));
        int home = lastIndex(phrases, phrase -> namesOf(phrase).contains(name));
        boolean named = home >= 0;
        boolean topLevel = named && phrases.get(home).name().isPresent();
        int last = named ? home : phrases.size() - 1;
        Phrase phrase = phrases.get(last);
        if (!named && (phrase.name().isPresent() || !(types.get(last).resolved() instanceof Type.Arrow))) {
            throw missing(name, phrases);
        }
        for (int i = 0; i < (topLevel ? phrases.size() : last); i++) {
            setUp.add(i > last ? withoutResult(phrases.get(i), types.get(i)) : phrases.get(i));
        }
        List<String> scope = new ArrayList<>();
        setUp.forEach(earlier -> earlier.name().ifPresent(scope::add));
        boolean inSpine = named && !topLevel;
        if (inSpine) {
            scope.addAll(namesOf(phrase));
        }
        this.binders = scope.size();
        this.function = named
                ? new Term.Var(
                        name,
                        binders - 1 - scope.lastIndexOf(name),
                        phrase.term().at())
                : phrase.term();
        this.around = inSpine ? call -> endingWith(phrase.term(), types.get(last), call) : call -> call;
    }

    private static int lastIndex(List<Phrase> phrases, Predicate<Phrase> wanted) {
        int index = phrases.size() - 1;
        while (index >= 0 && !wanted.test(phrases.get(index))) {
            index--;
        }
        return index;
    }

    private static List<String> namesOf(Phrase phrase) {
        return phrase.name()
                .map(List::of)
                .orElseGet(() -> phrase.spine().stream().map(Term.Let::name).toList());
    }

    private static Fault missing(String name, List<Phrase> phrases) {
        String defined = phrases.stream()
                .flatMap(phrase -> namesOf(phrase).stream())
                .distinct()
                .collect(Collectors.joining("`, `"));
        Text reason = defined.isEmpty() ? MISSING.with(name) : MISNAMED.with(name, Excerpt.of(defined));
        return new Fault(Fault.Kind.SYNTAX, phrases.get(0).term().at(), reason);
    }

    private static Phrase withoutResult(Phrase phrase, Type type) {
        Term term = phrase.term();
        return phrase.name().isPresent()
                ? phrase
                : new Phrase(Optional.empty(), endingWith(term, type, new Term.Unit(term.at())));
    }

    /** Puts {@code end} in place of a term's result, or after it when it is only there for its effect. */
    private static Term endingWith(Term term, Type type, Term end) {
        if (term instanceof Term.Let let) {
            return new Term.Let(let.name(), let.bound(), endingWith(let.body(), type, end), let.at());
        }
        if (term instanceof Term.Seq seq) {
            return new Term.Seq(seq.effects(), endingWith(seq.last(), type, end), seq.unitsOnly(), seq.at());
        }
        boolean effect = term instanceof Term.Assign || type.resolved() instanceof Type.Unit;
        return effect ? new Term.Seq(List.of(term), end, false, term.at()) : end;
    }

    @Override
    public Map<String, Position> constructs() {
        return source.constructs();
    }

    /** The arguments are defined ahead of the file, which leaves the distances of its own variables as they are. */
    @Override
    public Outcome call(List<Datum> arguments, Strategy strategy, Budget budget) {
        List<Phrase> phrases = new ArrayList<>();
        Term call = function;
        for (int i = 0; i < arguments.size(); i++) {
            String name = "argument " + (i + 1);
            phrases.add(new Phrase(Optional.of(name), literal(arguments.get(i))));
            call = new Term.App(call, new Term.Var(name, binders + arguments.size() - 1 - i, call.at()), call.at());
        }
        phrases.addAll(setUp);
        Term.Ref start = new Term.Ref(new Term.Unit(call.at()), call.at());
        Term marked = new Term.Seq(List.of(start), call, false, call.at());
        phrases.add(new Phrase(Optional.empty(), around.apply(marked)));
        Source calling = source.withPhrases(phrases);
        Inference.types(calling, budget);
        return new Runs(calling, strategy).call(arguments.size(), start, budget);
    }

    private Term literal(Datum value) {
        Position at = function.at();
        if (value instanceof Datum.Int number) {
            return new Term.Num(number.value(), at);
        }
        if (value instanceof Datum.Reference reference) {
            return new Term.Ref(literal(reference.content()), at);
        }
        if (!value.equals(Datum.UNIT)) {
            throw new Fault(Fault.Kind.TYPE, at, NO_SUCH_ARGUMENT.with(value.show()));
        }
        return new Term.Unit(at);
    }
}
