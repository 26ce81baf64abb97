package grader.grading.kind;

import grader.lang.program.Behaviour;
import grader.lang.program.Strategy;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.List;

/** Tells a student what a program does. */
public final class Narration {
    private static final Text BY_VALUE = new Text("by value", "par valeur");
    private static final Text BY_NAME = new Text("by name", "par nom");
    private static final Text BY_NEED = new Text("by need", "par nécessité");
    private static final Text RETURNS = new Text("gives `{0}`", "donne `{0}`");
    private static final Text FAILS = new Text("fails ({0})", "échoue ({0})");
    private static final Text LOOPS = new Text("loops for ever", "boucle indéfiniment");
    private static final Text NEVER_RETURNS = new Text("never gives a value", "ne donne jamais de valeur");
    private static final Text UNKNOWN = new Text("passes a limit ({0})", "dépasse une limite ({0})");
    private static final Text SILENT = new Text("prints nothing", "n'affiche rien");
    private static final Text PRINTS = new Text("prints `{0}`", "affiche `{0}`");
    private static final Text BOTH = new Text("{0} and {1}", "{0} et {1}");

    private Narration() {}

    public static Text of(Strategy strategy) {
        return switch (strategy) {
            case VALUE -> BY_VALUE;
            case NAME -> BY_NAME;
            case NEED -> BY_NEED;
        };
    }

    /** A predicate whose subject is the program, as are the two below. */
    public static Text of(Behaviour behaviour) {
        Text ending = of(behaviour.ending());
        return behaviour.output().isEmpty() ? ending : BOTH.with(ofOutput(behaviour.output()), ending);
    }

    public static Text ofOutput(List<String> lines) {
        return lines.isEmpty() ? SILENT : PRINTS.with(Excerpt.of(String.join(", ", lines)));
    }

    public static Text of(Behaviour.Ending ending) {
        if (ending instanceof Behaviour.Returns returns) {
            return RETURNS.with(Excerpt.of(returns.value()));
        }
        if (ending instanceof Behaviour.Fails fails) {
            return FAILS.with(fails.fault().reason());
        }
        if (ending instanceof Behaviour.Unknown unknown) {
            return UNKNOWN.with(unknown.limit().reason());
        }
        return ending instanceof Behaviour.Loops ? LOOPS : NEVER_RETURNS;
    }
}
