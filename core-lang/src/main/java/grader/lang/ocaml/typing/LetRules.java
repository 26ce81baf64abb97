package grader.lang.ocaml.typing;

import static java.util.Objects.requireNonNull;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.PatternTerm;
import grader.lang.ocaml.syntax.Phrase;
import grader.lang.ocaml.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Types {@code let} and {@code let rec}, and generalizes what they bind. */
final class LetRules {
    private static final Text NOT_A_NAME =
            new Text("`let rec` can only define names", "`let rec` ne peut définir que des noms");
    private static final Text NEEDS_ITSELF = new Text(
            "this `let rec` needs a value before it has defined it; is a parameter missing?",
            "ce `let rec` a besoin d'une valeur avant de l'avoir définie ; manque-t-il un paramètre ?");
    private static final Text LESS_GENERAL = new Text(
            "this definition is less general than its annotation",
            "cette définition est moins générale que son annotation");
    private static final Text RECURSIVE_VALUES = new Text(
            "recursive values that are not plain functions", "les valeurs récursives autres que de simples fonctions");

    /** A binding whose left side is typed; the rigid variables stand for those of a polymorphic annotation. */
    private record Started(Pattern pattern, Type type, List<Type.Var> rigid, Phrase.Binding source) {}

    private final Typer typer;

    LetRules(Typer typer) {
        this.typer = typer;
    }

    static Expr around(List<Item> items, Expr body) {
        Expr code = body;
        for (int index = items.size() - 1; index >= 0; index--) {
            Item item = items.get(index);
            if (item instanceof Item.Let let) {
                code = new Expr.Let(let.pattern(), let.bound(), code, item.at());
            } else if (item instanceof Item.LetRec let) {
                code = new Expr.LetRec(let.functions(), code, item.at());
            } else if (item instanceof Item.Evaluate evaluate) {
                code = new Expr.Let(Pattern.ANY, evaluate.expression(), code, item.at());
            }
        }
        return code;
    }

    Expr local(Term.Let term, Type expected, Env env) {
        Phrase phrase = term.definition();
        if (phrase instanceof Phrase.Let let
                && !let.recursive()
                && let.bindings().size() == 1) {
            Phrase.Binding only = let.bindings().get(0);
            if (hasConstructor(only.pattern())) {
                return asMatch(only, term, expected, env);
            }
        }
        Definition definition = phrase instanceof Phrase.Let let ? define(let, env) : typer.modules.define(phrase, env);
        int levels = Math.max(0, definition.items().size() - 1);
        typer.lower(levels, term.at());
        Expr body = typer.terms.check(term.body(), expected, env.plus(definition.visible()));
        typer.raise(levels);
        if (phrase instanceof Phrase.NewException exception) {
            Maker maker = requireNonNull(
                    definition.visible().exceptions().get(exception.variant().name()));
            return new Expr.LetException(maker.constructor(), body, term.at());
        }
        return around(definition.items(), body);
    }

    private static boolean hasConstructor(PatternTerm pattern) {
        if (pattern instanceof PatternTerm.Tuple tuple) {
            for (PatternTerm component : tuple.components()) {
                if (component instanceof PatternTerm.Construct) {
                    return true;
                }
            }
        }
        return pattern instanceof PatternTerm.Construct;
    }

    /** Like OCaml, types the value first, so that its type can choose among constructors of the same name. */
    private Expr asMatch(Phrase.Binding binding, Term.Let term, Type expected, Env env) {
        List<Term.Case> cases = List.of(new Term.Case(binding.pattern(), null, term.body()));
        Expr.Match match = typer.functions.match(new Term.Match(binding.bound(), cases, term.at()), expected, env);
        Expr.Case only = match.cases().get(0);
        return new Expr.Let(only.pattern(), match.subject(), only.body(), term.at());
    }

    Definition define(Phrase.Let let, Env outer) {
        typer.solver.enter();
        PatternRules scope = new PatternRules(typer, outer);
        List<Started> bindings = new ArrayList<>(let.bindings().size());
        for (Phrase.Binding binding : let.bindings()) {
            bindings.add(start(binding, let.recursive(), scope, outer));
        }
        Env env = let.recursive() ? scope.addTo(outer) : outer;
        List<Item.Let> items = new ArrayList<>(bindings.size());
        for (Started binding : bindings) {
            int firstUse = typer.used.size();
            Expr bound = bound(binding, env);
            if (let.recursive() && !(bound instanceof Expr.Function)) {
                refuseRecursion(bound, scope, typer.used.subList(firstUse, typer.used.size()));
            }
            items.add(new Item.Let(
                    binding.pattern(), bound, binding.source().pattern().at()));
        }
        typer.solver.leave();
        for (int index = 0; index < items.size(); index++) {
            restrict(bindings.get(index), items.get(index));
        }
        scope.generalize();
        return new Definition(
                let.recursive() ? recursive(items, let.at()) : List.copyOf(items), scope.addTo(Env.EMPTY));
    }

    private Started start(Phrase.Binding binding, boolean recursive, PatternRules scope, Env env) {
        if (!binding.universals().isEmpty()) {
            return polymorphic(binding, scope, env);
        }
        Type type = typer.solver.fresh();
        Pattern pattern = scope.check(binding.pattern(), type);
        if (recursive) {
            if (!(pattern instanceof Pattern.Bind)) {
                throw Typer.fault(binding.pattern().at(), NOT_A_NAME);
            }
            typer.require(
                    outline(binding.bound(), env, 0), type, binding.pattern().at());
        }
        return new Started(pattern, type, List.of(), binding);
    }

    private Started polymorphic(Phrase.Binding binding, PatternRules scope, Env env) {
        Map<String, Type.Var> universals = new HashMap<>();
        Map<Type.Var, Type> standIns = new HashMap<>();
        List<Type.Var> rigid = new ArrayList<>();
        for (String name : binding.universals()) {
            Type.Var universal = Type.Var.generic(name);
            Type.Var standIn = typer.solver.fresh(typer.solver.level(), name);
            standIn.rigid = true;
            universals.put(name, universal);
            standIns.put(universal, standIn);
            rigid.add(standIn);
        }
        PatternTerm.Typed typed = (PatternTerm.Typed) binding.pattern();
        Type scheme = typer.annotations.annotation(typed.type(), universals, env);
        Variable variable = scope.bind(((PatternTerm.Var) typed.pattern()).name(), scheme, typed.at());
        return new Started(new Pattern.Bind(variable), typer.solver.instance(scheme, standIns), rigid, binding);
    }

    /** What the form of a recursive function tells of its type, before any body is typed. */
    private Type outline(Term term, Env env, int depth) {
        Budget.checkNesting(depth, term.at());
        if (term instanceof Term.Typed typed) {
            return typer.annotations.annotation(typed.type(), env);
        }
        if (!(term instanceof Term.Fun fun)) {
            return term instanceof Term.Function ? typer.functions.arrow("") : typer.solver.fresh();
        }
        Type type = outline(fun.body(), env, depth + 1);
        for (int index = fun.parameters().size() - 1; index >= 0; index--) {
            Type.Arrow arrow = typer.functions.arrow(fun.parameters().get(index).label());
            type = new Type.Arrow(arrow.label(), arrow.parameter(), type);
        }
        return type;
    }

    private Expr bound(Started binding, Env env) {
        Term term = binding.source().bound();
        boolean function = term instanceof Term.Fun || term instanceof Term.Function;
        typer.lookup.defining.push(
                function && binding.pattern() instanceof Pattern.Bind bind
                        ? bind.variable().name()
                        : "");
        Expr code = typer.terms.check(term, binding.type(), env);
        typer.lookup.defining.pop();
        return code;
    }

    private void restrict(Started binding, Item.Let item) {
        if (!typer.expansiveness.isValue(item.bound())) {
            typer.solver.restrict(binding.type());
        }
        for (Type.Var rigid : binding.rigid()) {
            if (rigid.level <= typer.solver.level()) {
                throw Typer.fault(item.at(), LESS_GENERAL);
            }
        }
    }

    /** Only a function may use the names of its own {@code let rec}. OCaml also allows cyclic data. */
    private void refuseRecursion(Expr bound, PatternRules group, List<Variable> uses) {
        typer.allowance.spend(uses.size());
        for (Variable use : uses) {
            if (group.binds(use)) {
                boolean computed = bound instanceof Expr.Apply
                        || bound instanceof Expr.Var
                        || bound instanceof Expr.If
                        || bound instanceof Expr.Match;
                throw computed ? Typer.fault(bound.at(), NEEDS_ITSELF) : new Unsupported(bound.at(), RECURSIVE_VALUES);
            }
        }
    }

    /** The values that are not functions, which are plain definitions, and then the functions. */
    private static List<Item> recursive(List<Item.Let> bindings, Position at) {
        List<Item> items = new ArrayList<>();
        List<Expr.Recursive> functions = new ArrayList<>();
        for (Item.Let binding : bindings) {
            if (binding.bound() instanceof Expr.Function function) {
                functions.add(new Expr.Recursive(((Pattern.Bind) binding.pattern()).variable(), function));
            } else {
                items.add(binding);
            }
        }
        if (!functions.isEmpty()) {
            items.add(new Item.LetRec(functions, at));
        }
        return items;
    }
}
