package grader.grading.ocaml.answer;

import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import grader.lang.ocaml.typing.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A right function that stands in for the student's own copy of it, so that a mistake in that copy costs only once.
 *
 * @param path the expression that names it
 */
public record Loan(String name, String path, Type type) {
    /** The definition that goes before the student's texts, unless their own function is of another type. */
    Optional<String> standIn(Scope theirs) {
        Optional<Type> own = theirs.value(name).map(Value::type);
        if (own.isEmpty() || theirs.common(own.get(), type).isPresent()) {
            return Optional.of("let " + name + " = " + path);
        }
        List<Type> parameters = new ArrayList<>();
        Type result = type;
        while (result.expanded() instanceof Type.Arrow arrow) {
            parameters.add(arrow.parameter());
            result = arrow.result();
        }
        if (parameters.size() < 2
                || theirs.common(own.get(), new Type.Arrow("", new Type.Tuple(parameters), result))
                        .isEmpty()) {
            return Optional.empty();
        }
        List<String> names = IntStream.range(0, parameters.size())
                .mapToObj(at -> "grader_" + at)
                .toList();
        return Optional.of(
                "let " + name + " (" + String.join(", ", names) + ") = " + path + " " + String.join(" ", names));
    }

    boolean isDefinedIn(String text) {
        return binders(text).find();
    }

    /** The text with its own copies under a name that nothing uses. The name is as long, so columns stay. */
    String displace(String text) {
        StringBuilder renamed = new StringBuilder(text);
        Matcher binder = binders(text);
        while (binder.find()) {
            renamed.setCharAt(binder.start(1), '_');
            renamed.setCharAt(binder.end(1) - 1, name.length() > 1 ? '\'' : '_');
        }
        return renamed.toString();
    }

    private Matcher binders(String text) {
        return Pattern.compile("(?<![\\w'])(?:let|rec|and)\\s++(" + Pattern.quote(name) + ")(?![\\w'])")
                .matcher(Masking.code(text));
    }
}
