package grader.grading.ocaml.answer;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds the names that code uses and binds. */
final class Uses {
    private Uses() {}

    /** Each {@link Expr.Var} and {@link Expr.External} of an item. */
    static List<Expr> in(Item item) {
        List<Expr> uses = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>(bodies(item));
        while (!pending.isEmpty()) {
            Expr next = pending.removeFirst();
            if (next instanceof Expr.Var || next instanceof Expr.External) {
                uses.add(next);
            }
            pending.addAll(children(next));
        }
        return uses;
    }

    static List<Variable> boundBy(Item item) {
        if (item instanceof Item.LetRec group) {
            return group.functions().stream().map(Expr.Recursive::variable).toList();
        }
        return item instanceof Item.Let let ? boundBy(let.pattern()).toList() : List.of();
    }

    /** Whether two uses are of the same value. */
    static boolean same(Expr left, Expr right) {
        if (left instanceof Expr.Var first && right instanceof Expr.Var second) {
            return first.variable().equals(second.variable());
        }
        return left instanceof Expr.External first
                && right instanceof Expr.External second
                && first.name().equals(second.name());
    }

    private static Stream<Variable> boundBy(Pattern pattern) {
        if (pattern instanceof Pattern.Bind bind) return Stream.of(bind.variable());
        if (pattern instanceof Pattern.Alias alias)
            return Stream.concat(Stream.of(alias.variable()), boundBy(alias.pattern()));
        return parts(pattern).stream().flatMap(Uses::boundBy);
    }

    private static List<Pattern> parts(Pattern pattern) {
        if (pattern instanceof Pattern.Fields fields) return fields.fields();
        if (pattern instanceof Pattern.Construct construct) return construct.arguments();
        if (pattern instanceof Pattern.ListOf list) return with(list.elements(), List.of(list.tail()));
        if (pattern instanceof Pattern.ArrayOf array) return array.elements();
        if (pattern instanceof Pattern.Or or) return or.alternatives();
        return List.of();
    }

    private static List<Expr> bodies(Item item) {
        if (item instanceof Item.Let let) return List.of(let.bound());
        if (item instanceof Item.LetRec group) return functions(group.functions());
        return List.of(((Item.Evaluate) item).expression());
    }

    private static List<Expr> children(Expr expr) {
        if (expr instanceof Expr.Function function) return List.of(function.body());
        if (expr instanceof Expr.Apply apply) return with(List.of(apply.function()), apply.arguments());
        if (expr instanceof Expr.Let let) return List.of(let.bound(), let.body());
        if (expr instanceof Expr.LetRec group) return with(functions(group.functions()), List.of(group.body()));
        if (expr instanceof Expr.LetException let) return List.of(let.body());
        if (expr instanceof Expr.Match match)
            return with(List.of(match.subject()), arms(with(match.cases(), match.handlers())));
        if (expr instanceof Expr.Try attempt) return with(List.of(attempt.body()), arms(attempt.handlers()));
        if (expr instanceof Expr.If test) return List.of(test.condition(), test.then(), test.otherwise());
        if (expr instanceof Expr.Sequence sequence) return sequence.steps();
        if (expr instanceof Expr.While loop) return List.of(loop.condition(), loop.body());
        if (expr instanceof Expr.For loop) return List.of(loop.from(), loop.to(), loop.body());
        if (expr instanceof Expr.Tuple tuple) return tuple.components();
        if (expr instanceof Expr.Construct construct) return construct.arguments();
        if (expr instanceof Expr.ListOf list) return with(list.elements(), List.of(list.tail()));
        if (expr instanceof Expr.ArrayOf array) return array.elements();
        if (expr instanceof Expr.RecordOf fields) return fields.fields();
        if (expr instanceof Expr.GetField get) return List.of(get.target());
        if (expr instanceof Expr.SetField set) return List.of(set.target(), set.value());
        if (expr instanceof Expr.Assert assertion) return List.of(assertion.condition());
        if (expr instanceof Expr.Lazy delayed) return List.of(delayed.body());
        return List.of();
    }

    private static List<Expr> functions(List<Expr.Recursive> group) {
        return group.stream().<Expr>map(Expr.Recursive::function).toList();
    }

    private static List<Expr> arms(List<Expr.Case> cases) {
        return cases.stream()
                .flatMap(arm -> Stream.concat(Stream.ofNullable(arm.guard()), Stream.of(arm.body())))
                .toList();
    }

    private static <T> List<T> with(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
