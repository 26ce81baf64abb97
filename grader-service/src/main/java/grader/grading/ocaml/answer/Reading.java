package grader.grading.ocaml.answer;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.typing.Elaboration;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One way to understand an answer.
 *
 * @param text the answer as it was elaborated
 * @param firstOwn the number of the first item that the student wrote
 * @param lacking the names that the answer mentions, and whose definitions in earlier answers are broken
 */
public record Reading(Context context, String text, Elaboration answer, int firstOwn, List<String> lacking) {
    private static final Text NO_DEFINITION = new Text(
            "expected a definition, which starts with `let`", "une définition est attendue, qui commence par `let`");

    public Optional<Value> definition(String name) {
        return answer.values().stream()
                .filter(value -> value.name().equals(name))
                .findFirst();
    }

    /** Why the last definition of a name was left out. */
    public Optional<RuntimeException> refusal(String name) {
        return last(answer.rejected().stream().filter(phrase -> phrase.names().contains(name)));
    }

    /** Why the last definition of any name but these was left out. */
    public Optional<RuntimeException> refusalBesides(Set<String> names) {
        return last(answer.rejected().stream().filter(phrase -> !names.containsAll(phrase.names())));
    }

    /** Whether a fault is a name that is not defined, in a definition that has more to it than that name. */
    public boolean lacksAName(Fault fault) {
        return answer.rejected().stream()
                        .anyMatch(phrase -> phrase.undefined() && phrase.cause().equals(fault))
                && !new Slips(text).isInBareCall(fault.position());
    }

    /** Whether a type error comes of a match inside a case, which takes the cases that follow it. */
    public boolean lacksParentheses(Fault fault) {
        return new Slips(text).isInCapturedCase(fault.position());
    }

    /** A module or a type that is outside the subset, for lack of which a right definition may seem wrong. */
    public Optional<Unsupported> unsupportedDeclaration() {
        return answer.rejected().stream()
                .filter(phrase -> phrase.names().isEmpty())
                .map(Elaboration.Rejected::cause)
                .filter(Unsupported.class::isInstance)
                .map(Unsupported.class::cast)
                .findFirst();
    }

    /** The first syntax error of a phrase that seems to define nothing. */
    public Optional<Fault> strayFault() {
        return answer.rejected().stream()
                .filter(phrase -> phrase.names().isEmpty())
                .flatMap(phrase -> syntaxError(phrase).stream())
                .findFirst();
    }

    /** Those of every phrase that was left out for one. */
    public List<Fault> syntaxErrors() {
        return answer.rejected().stream()
                .flatMap(phrase -> syntaxError(phrase).stream())
                .toList();
    }

    /** The first syntax error, when the answer holds nothing else. */
    public Optional<Fault> unreadable(boolean functionIsUnreadable) {
        if (!Masking.code(text).contains("let")) {
            return Optional.of(new Fault(Fault.Kind.SYNTAX, Position.START, NO_DEFINITION));
        }
        // A helper that can be read changes nothing, when the function that was asked for cannot.
        boolean nothingRead = functionIsUnreadable
                || (answer.values().isEmpty()
                        && answer.rejected().stream()
                                .allMatch(phrase -> syntaxError(phrase).isPresent()
                                        || (phrase.names().isEmpty() && phrase.cause() instanceof Fault)));
        return answer.rejected().stream()
                .filter(phrase -> nothingRead)
                .sorted(Comparator.comparing(phrase -> phrase.names().isEmpty()))
                .flatMap(phrase -> syntaxError(phrase).stream())
                .findFirst();
    }

    static Optional<Fault> syntaxError(Elaboration.Rejected phrase) {
        return phrase.cause() instanceof Fault fault && fault.kind() == Fault.Kind.SYNTAX
                ? Optional.of(fault)
                : Optional.empty();
    }

    private static Optional<RuntimeException> last(Stream<Elaboration.Rejected> phrases) {
        return phrases.reduce((earlier, later) -> later).map(Elaboration.Rejected::cause);
    }
}
