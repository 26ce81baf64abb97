package grader.lang.ocaml;

import grader.lang.ocaml.library.Library;
import grader.lang.ocaml.machine.Data;
import grader.lang.ocaml.machine.Outcome;
import grader.lang.ocaml.machine.Phrase;
import grader.lang.ocaml.machine.Store;
import grader.lang.ocaml.machine.Transcript;
import grader.lang.ocaml.typing.Elaboration;
import grader.lang.ocaml.typing.Type;
import grader.lang.ocaml.typing.Value;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.program.Terminal;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A list of phrases. Its value and its type are those of the last, if that is an expression. */
final class OcamlProgram implements Program {
    private static final Text UNCAUGHT = new Text("uncaught exception {0}", "exception non rattrapée {0}");

    /** Names are resolved by types, so the type checker is the one to find that one is missing. It says this. */
    private static final String UNDEFINED = "` is not defined";

    private final String text;

    private final Limits typingLimits;
    /** The text, then the expression that is evaluated after it, if there is one. */
    private final List<Elaboration> parts;

    private final Optional<Fault> typeError;

    private OcamlProgram(String text, Limits limits, List<Elaboration> parts, Optional<Fault> typeError) {
        this.typingLimits = limits;
        this.text = text;
        this.parts = parts;
        this.typeError = typeError;
    }

    static OcamlProgram of(String text, Limits limits, String... calls) {
        List<Elaboration> parts = new ArrayList<>();
        Budget budget = new Budget(limits);
        try {
            parts.add(Library.enoughFor(text + " " + String.join(" ", calls)).elaborate(text, budget));
            for (String call : calls) {
                parts.add(parts.get(0).scope().elaborate(call, budget));
            }
            return new OcamlProgram(text, limits, List.copyOf(parts), Optional.empty());
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.TYPE) {
                throw fault;
            }
            return new OcamlProgram(text, limits, List.of(), Optional.of(fault));
        }
    }

    @Override
    public void checkScope() {
        if (typeError.filter(fault -> fault.reason().en().contains(UNDEFINED)).isPresent()) {
            throw typeError.get();
        }
    }

    @Override
    public void checkTypes(Budget budget) {
        last();
    }

    @Override
    public List<String> analyze(String analysis, Budget budget) {
        List<String> lines = new ArrayList<>(last().signature());
        last().result().ifPresent(type -> lines.add("- : " + type));
        return lines;
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        return valueOf(budget, printer)
                .map(value -> Toplevel.show(value, last().result().orElseThrow()));
    }

    /** The value is in the form that {@link ValueReader} gives, so that equal values are equal texts. */
    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        List<String> output = new ArrayList<>();
        try {
            return valueOf(new Budget(limits), output::add)
                    .map(value -> new Behaviour(output, returning(value)))
                    .orElseGet(() -> new Behaviour(output, new Behaviour.Returns("")));
        } catch (Fault fault) {
            return Behaviour.stoppedBy(fault, output);
        }
    }

    private Behaviour.Returns returning(Data value) {
        ValuePrinter printer = new ValuePrinter();
        String shown = printer.show(value, last().result().orElseThrow());
        try {
            return new Behaviour.Returns(ValueReader.read(Lexer.read(shown)), printer.showedAll());
        } catch (Fault cannotBeWritten) {
            return new Behaviour.Returns(shown, false);
        }
    }

    @Override
    public OptionalInt runOn(Terminal terminal, Budget budget) {
        return OptionalInt.of(status(outcome(terminal, budget)));
    }

    @Override
    public OptionalInt runOn(Terminal terminal, Budget budget, Consumer<String> value) {
        Outcome outcome = outcome(terminal, budget);
        if (outcome instanceof Outcome.Returned returned) {
            last().result().ifPresent(type -> value.accept(Toplevel.show(returned.value(), type)));
        }
        return OptionalInt.of(status(outcome));
    }

    @Override
    public Optional<Program> calling(String expression) {
        OcamlProgram called = of(text, typingLimits, expression);
        if (typeError.isEmpty() && called.typeError.isPresent()) {
            throw called.typeError.get();
        }
        return Optional.of(called);
    }

    /** A text that ends in a definition is asked about the last name that it defines. */
    @Override
    public Optional<Typing> typing(Budget budget) {
        if (typeError.isPresent()) {
            return Optional.of(new OcamlTyping.Refused(typeError.get()));
        }
        Optional<Type> lastDefined =
                last().values().stream().reduce((earlier, later) -> later).map(Value::type);
        return last().result().or(() -> lastDefined).map(type -> new OcamlTyping(last().scope(), type));
    }

    private Elaboration last() {
        if (typeError.isPresent()) {
            throw typeError.get();
        }
        return parts.get(parts.size() - 1);
    }

    private Optional<Data> valueOf(Budget budget, Consumer<String> printer) {
        Transcript transcript = new Transcript();
        Outcome outcome = outcome(transcript, budget);
        Utf8.decode(transcript.take()).lines().forEach(printer);
        status(outcome);
        return outcome instanceof Outcome.Returned returned && last().result().isPresent()
                ? Optional.of(returned.value())
                : Optional.empty();
    }

    private Outcome outcome(Terminal terminal, Budget budget) {
        checkTypes(budget);
        List<Phrase> phrases = new ArrayList<>();
        parts.forEach(part -> phrases.addAll(new Script(part).phrases()));
        return new Store(terminal).run(phrases, budget);
    }

    /** The exit status of a run that ended well. Throws the fault of any other. */
    private static int status(Outcome outcome) {
        if (outcome instanceof Outcome.Stopped stopped) {
            throw stopped.limit();
        }
        if (!(outcome instanceof Outcome.Raised raised)) {
            return 0;
        }
        if (raised.exception().is(Outcome.EXIT)) {
            return (int) (raised.exception().fields().get(0).asInt() & 0xFF);
        }
        throw new Fault(Fault.Kind.RUNTIME, raised.at(), UNCAUGHT.with(Toplevel.showException(raised.exception())));
    }
}
