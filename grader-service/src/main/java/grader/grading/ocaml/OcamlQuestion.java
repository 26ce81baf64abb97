package grader.grading.ocaml;

import static java.util.stream.Collectors.joining;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.Unreadable;
import grader.grading.ocaml.answer.Reader;
import grader.grading.ocaml.answer.Reading;
import grader.grading.ocaml.suite.Sources;
import grader.grading.ocaml.suite.Suite;
import grader.grading.ocaml.suite.Wanted;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A request for OCaml functions. */
record OcamlQuestion(Suite suite, Reader reader) implements Question {
    private static final Text PRELUDE = new Text(
            "These definitions come before your answer, which need not repeat them:\n\n```ocaml\n{0}\n```",
            "Ces définitions précèdent votre réponse, qui n'a pas à les répéter :\n\n```ocaml\n{0}\n```");
    private static final Text DEFINE = new Text("Define in OCaml:\n\n{0}", "Définissez en OCaml :\n\n{0}");
    private static final Text NAMED = Text.of("- `{0} : {1}`");
    private static final Text ANY_NAME = new Text(
            "- a function of type `{0}`, under any name", "- une fonction de type `{0}`, du nom de votre choix");
    private static final Text TABLE = new Text(
            "A `table` is a `Hashtbl`, a `Map`, an association list or a function, as you like.",
            "Une `table` est au choix une `Hashtbl`, une `Map`, une liste d'association ou une fonction.");
    private static final Text GIVEN = new Text("You may call {0}.", "Vous pouvez appeler {0}.");
    private static final Text FORBIDDEN = new Text(
            "A function that uses any of {0} earns nothing.", "Une fonction qui utilise l'un de {0} ne rapporte rien.");
    private static final Text EXAMPLE = new Text(
            "Write top-level definitions, with any helpers first, as in:\n\n```ocaml\n{0}\n```",
            "Écrivez des définitions globales, les fonctions auxiliaires d'abord, comme dans :\n\n```ocaml\n{0}\n```");
    private static final String SAMPLE = """
            let square x = x * x

            let rec sum_of_squares = function
              | [] -> 0
              | x :: rest -> square x + sum_of_squares rest""";

    @Override
    public List<Mark> mark(String answer) {
        return mark(answer, List.of());
    }

    @Override
    public List<Mark> mark(String answer, List<String> earlier) {
        return new Marking(suite, reader, answer, earlier).marks();
    }

    @Override
    public boolean isBlank(String answer) {
        return Reader.isBlank(answer);
    }

    @Override
    public List<Mark> proofread(String answer) {
        Reading reading = reader.alone(answer);
        List<Fault> faults = reading.unreadable(false).map(List::of).orElseGet(reading::syntaxErrors);
        if (!faults.isEmpty()) {
            throw new Unreadable(faults);
        }
        return List.of();
    }

    @Override
    public String notation() {
        return "ocaml";
    }

    @Override
    public Text instructions() {
        Sources sources = suite.sources();
        List<Text> parts = new ArrayList<>();
        if (!sources.prelude().isBlank()) {
            parts.add(PRELUDE.with(sources.prelude().strip()));
        }
        parts.add(DEFINE.with(Text.join(
                "\n", suite.functions().stream().map(OcamlQuestion::line).toList())));
        if (suite.functions().stream()
                .anyMatch(wanted -> wanted.subject().signature().table())) {
            parts.add(TABLE);
        }
        if (!sources.given().isEmpty()) {
            parts.add(GIVEN.with(names(sources.given())));
        }
        if (!suite.forbidden().isEmpty()) {
            parts.add(FORBIDDEN.with(names(suite.forbidden())));
        }
        parts.add(EXAMPLE.with(SAMPLE));
        return Text.join("\n\n", parts);
    }

    @Override
    public Optional<String> modelAnswer() {
        boolean whole = suite.functions().stream()
                .allMatch(wanted -> wanted.subject().reference().isPresent());
        return suite.sources().reference().filter(text -> whole);
    }

    private static Text line(Wanted wanted) {
        String type = wanted.subject().signature().written();
        return wanted.anyName() ? ANY_NAME.with(type) : NAMED.with(wanted.name(), type);
    }

    private static String names(List<Value> values) {
        return values.stream().map(value -> "`" + value.name() + "`").collect(joining(", "));
    }
}
