package grader.lang.aps.syntax;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What some commands use: the names that they do not define, and the constructs that an exercise can forbid. */
public final class Survey {
    public static final List<String> CONSTRUCTS = List.of(
            "VAR", "FUN", "PROC", "REC", "SET", "IF", "WHILE", "CALL", "ECHO", "adr", "add", "sub", "mul", "div",
            "alloc", "len", "nth", "vset");

    private static final Text UNDEFINED = new Text("`{0}` is not defined", "`{0}` n'est pas défini");
    private static final Text NEEDS_REC = new Text(
            "`{0}` is not defined in its own body: it needs `REC`",
            "`{0}` n'est pas défini dans son propre corps : il faut `REC`");

    private final Scope<Position> scope = new Scope<>();
    private final Deque<String> enclosing = new ArrayDeque<>();
    private final Set<String> freeNames = new HashSet<>();
    private final Map<String, Position> constructs = new HashMap<>();
    private @Nullable Fault firstUndefined;

    public Survey(List<Command> commands) {
        block(commands);
    }

    /** The names that no definition here binds, the predefined ones too. */
    public Set<String> freeNames() {
        return Set.copyOf(freeNames);
    }

    public Map<String, Position> constructs() {
        return Map.copyOf(constructs);
    }

    /** Throws a {@link Fault} for the first name that is neither defined nor predefined. */
    public void checkScope() {
        if (firstUndefined != null) {
            throw firstUndefined;
        }
    }

    private void block(List<Command> commands) {
        int entered = scope.enter();
        for (Command command : commands) {
            if (command instanceof Command.Definition definition) {
                definition(definition);
                scope.define(definition.name(), definition.at());
            } else {
                statement(command);
            }
        }
        scope.leave(entered);
    }

    private void definition(Command.Definition definition) {
        if (definition instanceof Command.Const constant) {
            expression(constant.value());
        } else if (definition instanceof Command.Fun function) {
            note("FUN", function.at());
            routine(function, function.recursive(), function.parameters(), () -> expression(function.body()));
        } else if (definition instanceof Command.Proc procedure) {
            note("PROC", procedure.at());
            routine(procedure, procedure.recursive(), procedure.parameters(), () -> block(procedure.body()));
        } else {
            note("VAR", definition.at());
        }
    }

    private void routine(Command.Definition routine, boolean recursive, List<Parameter> parameters, Runnable body) {
        int entered = enter(parameters);
        if (recursive) {
            note("REC", routine.at());
            scope.define(routine.name(), routine.at());
        }
        enclosing.push(routine.name());
        body.run();
        enclosing.pop();
        scope.leave(entered);
    }

    private int enter(List<Parameter> parameters) {
        int entered = scope.enter();
        parameters.forEach(parameter -> scope.define(parameter.name(), parameter.at()));
        return entered;
    }

    private void statement(Command statement) {
        if (statement instanceof Command.Echo echo) {
            note("ECHO", echo.at());
            expression(echo.value());
        } else if (statement instanceof Command.Assign assign) {
            note("SET", assign.at());
            expression(assign.target());
            expression(assign.value());
        } else if (statement instanceof Command.If choice) {
            note("IF", choice.at());
            expression(choice.condition());
            block(choice.then());
            block(choice.otherwise());
        } else if (statement instanceof Command.While loop) {
            note("WHILE", loop.at());
            expression(loop.condition());
            block(loop.body());
        } else if (statement instanceof Command.Call call) {
            note("CALL", call.at());
            expression(call.procedure());
            call.arguments().forEach(this::expression);
        }
    }

    private void expression(Expression expression) {
        int entered = scope.enter();
        if (expression instanceof Expression.Name name
                && scope.find(name.name()).isEmpty()) {
            free(name.name(), name.at());
        } else if (expression instanceof Expression.Abstraction abstraction) {
            entered = enter(abstraction.parameters());
        } else if (expression instanceof Expression.Element) {
            note("nth", expression.at());
        } else if (expression instanceof Expression.AddressOf) {
            note("adr", expression.at());
        }
        for (Expression part : expression.parts()) {
            expression(part);
        }
        scope.leave(entered);
    }

    private void free(String name, Position at) {
        freeNames.add(name);
        if (Primitive.named(name).isPresent()) {
            note(name, at);
        } else if (firstUndefined == null) {
            Text reason = enclosing.contains(name) ? NEEDS_REC : UNDEFINED;
            firstUndefined = new Fault(Fault.Kind.TYPE, at, reason.with(Excerpt.of(name)));
        }
    }

    private void note(String construct, Position at) {
        if (CONSTRUCTS.contains(construct)) {
            constructs.putIfAbsent(construct, at);
        }
    }
}
