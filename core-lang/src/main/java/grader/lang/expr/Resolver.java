package grader.lang.expr;

import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces names by places. Every function is seen everywhere. A value sees the {@code val}s above it; so does a
 * function, which failing that sees the first one of the name below it.
 */
final class Resolver {
    private final Map<String, Integer> functions = new HashMap<>();
    private final Map<String, Integer> firstValues = new HashMap<>();
    private final Map<String, Integer> valuesAbove = new HashMap<>();
    private final Map<String, Integer> locals = new HashMap<>();
    private boolean inFunction;

    private Resolver() {}

    static Resolved resolve(List<Declaration> program) {
        Resolver resolver = new Resolver();
        int values = 0;
        for (Declaration declaration : program) {
            if (declaration instanceof Declaration.Def) {
                resolver.functions.put(declaration.name(), resolver.functions.size());
            } else {
                resolver.firstValues.putIfAbsent(declaration.name(), values++);
            }
        }
        return resolver.declarations(program);
    }

    private Resolved declarations(List<Declaration> program) {
        List<Declaration> all = new ArrayList<>();
        List<Declaration.Def> defs = new ArrayList<>();
        List<Declaration.Val> values = new ArrayList<>();
        for (Declaration declaration : program) {
            inFunction = declaration instanceof Declaration.Def;
            if (declaration instanceof Declaration.Def def) {
                Declaration.Def resolved = function(def);
                defs.add(resolved);
                all.add(resolved);
            } else {
                Declaration.Val resolved = new Declaration.Val(declaration.binder(), resolve(declaration.body(), 0));
                valuesAbove.put(resolved.name(), values.size());
                values.add(resolved);
                all.add(resolved);
            }
        }
        return new Resolved(all, defs, values);
    }

    private Declaration.Def function(Declaration.Def def) {
        def.parameters().forEach(parameter -> locals.put(parameter.name(), locals.size()));
        Expression body = resolve(def.body(), def.parameters().size());
        def.parameters().forEach(parameter -> locals.remove(parameter.name()));
        return new Declaration.Def(def.binder(), def.parameters(), body);
    }

    private Expression resolve(Expression expression, int slots) {
        Position at = expression.at();
        if (expression instanceof Expression.Name name) {
            return variable(name);
        }
        if (expression instanceof Expression.Let let) {
            return let(let, slots);
        }
        List<Expression> parts = new ArrayList<>();
        for (Expression part : expression.parts()) {
            parts.add(resolve(part, slots));
        }
        if (expression instanceof Expression.Binary binary) {
            return new Expression.Binary(binary.operation(), parts.get(0), parts.get(1), at);
        }
        if (expression instanceof Expression.If) {
            return new Expression.If(parts.get(0), parts.get(1), parts.get(2), at);
        }
        if (expression instanceof Expression.Call call) {
            return new Expression.Call(
                    call.name(), functions.getOrDefault(call.name(), Expression.Call.UNKNOWN), parts, at);
        }
        return expression;
    }

    private Expression let(Expression.Let let, int slots) {
        String name = let.variable().name();
        Expression bound = resolve(let.bound(), slots);
        Integer hidden = locals.put(name, slots);
        Expression body = resolve(let.body(), slots + 1);
        if (hidden == null) {
            locals.remove(name);
        } else {
            locals.put(name, hidden);
        }
        return new Expression.Let(let.variable(), bound, body, let.at());
    }

    private Expression variable(Expression.Name variable) {
        String name = variable.name();
        Integer slot = locals.get(name);
        if (slot != null) {
            return new Expression.Local(slot, variable.at());
        }
        Integer index = inFunction && !valuesAbove.containsKey(name) ? firstValues.get(name) : valuesAbove.get(name);
        return index == null ? variable : new Expression.Global(name, index, variable.at());
    }
}
