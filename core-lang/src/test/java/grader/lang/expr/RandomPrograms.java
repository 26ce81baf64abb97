package grader.lang.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Well-typed programs that end, since a function only calls earlier ones, or itself on a smaller counter. */
final class RandomPrograms {
    private record Variable(String name, Type type) {}

    private record Callee(String name, List<Type> parameters, Type result) {}

    private final Random random;
    private final List<Callee> functions = new ArrayList<>();
    private final boolean branches;

    /** @param branches false for straight-line code, in which every instruction runs */
    RandomPrograms(long seed, boolean branches) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.branches = branches;
    }

    String program(int mostFunctions) {
        StringBuilder text = new StringBuilder();
        List<Variable> globals = new ArrayList<>();
        for (int i = random.nextInt(6); i > 0; i--) {
            if (functions.size() < mostFunctions && random.nextInt(3) > 0) {
                text.append(function(globals));
            } else {
                Variable global = variable();
                text.append("val " + global.name() + " := " + expression(global.type(), globals, 3) + "\n");
                globals = with(globals, global);
            }
        }
        return text + "val result := " + expression(type(), globals, 4) + "\n";
    }

    private String function(List<Variable> globals) {
        String name = "f" + functions.size();
        List<Variable> parameters = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> new Variable("x" + i, type()))
                .toList();
        List<Variable> scope = globals;
        for (Variable parameter : parameters) {
            scope = with(scope, parameter);
        }
        Type result = type();
        String body = expression(result, scope, 3);
        if (!parameters.isEmpty() && parameters.get(0).type() == Type.INT && random.nextBoolean()) {
            StringJoiner arguments = new StringJoiner(", ").add("x0 - 1");
            for (Variable parameter : parameters.subList(1, parameters.size())) {
                arguments.add(expression(parameter.type(), scope, 1));
            }
            body = "if x0 < 1 then %s else if x0 > 3 then %s else %s(%s)".formatted(body, body, name, arguments);
        }
        functions.add(new Callee(name, parameters.stream().map(Variable::type).toList(), result));
        String names = parameters.stream().map(Variable::name).collect(Collectors.joining(", "));
        return "def " + name + "(" + names + ") := " + body + "\n";
    }

    private String expression(Type type, List<Variable> scope, int depth) {
        int form = depth == 0 ? -1 : random.nextInt(6);
        if (form == 0) {
            Variable local = variable();
            String bound = expression(local.type(), scope, depth - 1);
            return "(let %s := %s in %s)"
                    .formatted(local.name(), bound, expression(type, with(scope, local), depth - 1));
        }
        if (form == 1 && branches) {
            return "(if %s then %s else %s)"
                    .formatted(
                            expression(Type.BOOL, scope, depth - 1),
                            expression(type, scope, depth - 1),
                            expression(type, scope, depth - 1));
        }
        List<Callee> callees =
                functions.stream().filter(each -> each.result() == type).toList();
        if ((form == 2 || form == 3) && !callees.isEmpty()) {
            Callee callee = oneOf(callees);
            return callee.parameters().stream()
                    .map(parameter -> expression(parameter, scope, depth - 1))
                    .collect(Collectors.joining(", ", callee.name() + "(", ")"));
        }
        return form >= 2 ? operation(type, scope, depth) : leaf(type, scope);
    }

    private String operation(Type type, List<Variable> scope, int depth) {
        String symbol = oneOf(type == Type.INT ? List.of("+", "-", "*", "/") : List.of("<", "<=", ">", ">=", "="));
        String right = symbol.equals("/") ? "-2" : expression(Type.INT, scope, depth - 1);
        return "(%s %s %s)".formatted(expression(Type.INT, scope, depth - 1), symbol, right);
    }

    private String leaf(Type type, List<Variable> scope) {
        List<Variable> fitting =
                scope.stream().filter(each -> each.type() == type).toList();
        if (!fitting.isEmpty() && random.nextInt(4) > 0) {
            return oneOf(fitting).name();
        }
        return type == Type.INT ? Integer.toString(random.nextInt(9) - 3) : Boolean.toString(random.nextBoolean());
    }

    private static List<Variable> with(List<Variable> scope, Variable added) {
        return Stream.concat(scope.stream().filter(each -> !each.name().equals(added.name())), Stream.of(added))
                .toList();
    }

    private Variable variable() {
        return new Variable("x" + random.nextInt(5), type());
    }

    private Type type() {
        return random.nextInt(4) == 0 ? Type.BOOL : Type.INT;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
