package grader.playground;

import grader.lang.source.Text;
import grader.playground.run.Bounds;
import grader.playground.run.Order;
import grader.playground.run.Playable;
import grader.text.Spelling;
import grader.web.FormFields;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what to run from the fields of a form or of a REST body. */
final class Orders {
    /** Under this name, a form's text is shown back whatever becomes of the request. */
    static final String SOURCE_IN_FORM = "answer";

    private static final Text TOO_LONG = new Text("At most {0} characters.", "{0} caractères au plus.");
    private static final Text NO_CHOICE = new Text("One of: {0}.", "Au choix : {0}.");
    private static final Text UNSUITED = new Text("This language does not take it.", "Ce langage n’en prend pas.");
    private static final Text CLASH =
            new Text("These options do not go together: {0}.", "Ces options sont incompatibles : {0}.");

    private final Playable language;
    private final FormFields fields;

    Orders(Playable language, FormFields fields) {
        this.language = language;
        this.fields = fields;
    }

    /** The language that a request names. Any other name is refused. */
    static Playable language(String key) {
        FormFields fields = FormFields.of("language", key);
        Optional<Playable> language = fields.choice("language", List.of(Playable.values()));
        fields.required("language", Bounds.CALL);
        fields.requireValid();
        return language.orElseThrow();
    }

    /** The order may only be run if the fields are then valid. */
    Order read(String sourceField, List<String> options) {
        allow("call", language.takesCall());
        allow("input", language.readsInput());
        return new Order(
                language,
                verbatim(sourceField, Bounds.SOURCE),
                fields.text("call", Bounds.CALL),
                verbatim("input", Bounds.INPUT),
                chosen("strategy", Spelling.index(language.strategies())),
                chosen("analysis", Spelling.indexNames(language.analyses())),
                options(options),
                chosen("dialect", Spelling.index(language.dialects())),
                ticked("untyped", language.runsUntyped()),
                ticked("checked", language.hasCheckedMode()));
    }

    private void allow(String name, boolean suits) {
        if (!suits && !fields.typed(name).isEmpty()) {
            fields.reject(name, UNSUITED);
        }
    }

    /** Not trimmed, which would move every line. */
    private String verbatim(String name, int longest) {
        String text = fields.typed(name).replace("\r\n", "\n");
        if (text.length() > longest) {
            fields.reject(name, TOO_LONG.with(longest));
        }
        return text;
    }

    private boolean ticked(String name, boolean suits) {
        if (!Set.of("", "false").contains(fields.typed(name))) {
            allow(name, suits);
            if (!fields.ticked(name)) {
                fields.reject(name, NO_CHOICE.with("true, false"));
            }
        }
        return fields.ticked(name);
    }

    private <T> Optional<T> chosen(String name, Map<String, T> choices) {
        String typed = fields.typed(name);
        if (!typed.isEmpty() && !choices.containsKey(typed)) {
            rejectChoice(name, choices.keySet());
        }
        return Optional.ofNullable(choices.get(typed));
    }

    private List<String> options(List<String> typed) {
        List<String> options = typed.stream().distinct().toList();
        if (!language.options().containsAll(options)) {
            rejectChoice("options", language.options());
            return List.of();
        }
        try {
            language.language().ifPresent(plain -> plain.with(options));
        } catch (IllegalArgumentException clash) {
            fields.reject("options", CLASH.with(String.join(", ", options)));
        }
        return options;
    }

    private void rejectChoice(String name, Collection<String> choices) {
        fields.reject(name, choices.isEmpty() ? UNSUITED : NO_CHOICE.with(String.join(", ", choices)));
    }
}
