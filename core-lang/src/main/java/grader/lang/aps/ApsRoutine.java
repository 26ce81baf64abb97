package grader.lang.aps;

import grader.lang.aps.machine.Interpreter;
import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Survey;
import grader.lang.aps.syntax.Type;
import grader.lang.aps.typing.Checker;
import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The last function or procedure that the outermost block defines under a name, with what it depends on. */
final class ApsRoutine implements Routine {
    private static final Text MISSING =
            new Text("no function or procedure is named `{0}`", "aucune fonction ni procédure ne s'appelle `{0}`");
    private static final Text OTHERS = new Text("{0}; the text defines {1}", "{0} ; le texte définit {1}");

    private final List<Command> commands;

    ApsRoutine(List<Command> block, String name) {
        Checker.check(block, new Budget(Limits.GRADING));
        this.commands = needed(block.subList(0, indexOf(block, name) + 1));
    }

    private static int indexOf(List<Command> block, String name) {
        List<String> others = new ArrayList<>();
        for (int i = block.size() - 1; i >= 0; i--) {
            if (block.get(i) instanceof Command.Definition routine && routine.type() instanceof Type.Arrow) {
                if (routine.name().equals(name)) {
                    return i;
                }
                others.add("`" + routine.name() + "`");
            }
        }
        Collections.reverse(others);
        Text missing = MISSING.with(name);
        Text reason = others.isEmpty() ? missing : OTHERS.with(missing, Excerpt.of(String.join(", ", others)));
        throw new Fault(Fault.Kind.SYNTAX, block.get(0).at(), reason);
    }

    /**
     * Leaves out what the last definition does not use, such as a student's own tests. When it uses a variable or a
     * vector, any statement before it may be what fills that, so all stay.
     */
    private static List<Command> needed(List<Command> commands) {
        Command last = commands.get(commands.size() - 1);
        Deque<Command> kept = new ArrayDeque<>(List.of(last));
        Set<String> wanted = new HashSet<>(new Survey(List.of(last)).freeNames());
        for (int i = commands.size() - 2; i >= 0; i--) {
            if (commands.get(i) instanceof Command.Definition definition && wanted.remove(definition.name())) {
                if (definition.type() instanceof Type.Ref || definition.type() instanceof Type.Vec) {
                    return List.copyOf(commands);
                }
                kept.push(definition);
                wanted.addAll(new Survey(List.of(definition)).freeNames());
            }
        }
        return List.copyOf(kept);
    }

    @Override
    public Map<String, Position> constructs() {
        return new Survey(commands).constructs();
    }

    @Override
    public Outcome call(List<Datum> arguments, Strategy strategy, Budget budget) {
        return Interpreter.call(commands, arguments, budget);
    }
}
