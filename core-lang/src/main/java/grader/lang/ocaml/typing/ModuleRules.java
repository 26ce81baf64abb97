package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.syntax.ModuleTerm;
import grader.lang.ocaml.syntax.Name;
import grader.lang.ocaml.syntax.Phrase;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types the phrases of a structure. A module leaves only its items, since every variable is unique. */
final class ModuleRules {
    private static final Text NOT_A_FUNCTOR =
            new Text("this module is not a functor", "ce module n'est pas un foncteur");
    private static final Text BAD_ARGUMENT = new Text(
            "this module does not suit the functor `{0}`: {1}", "ce module ne convient pas au foncteur `{0}` : {1}");
    private static final Text NOT_AN_EXCEPTION = new Text("`{0}` is not an exception", "`{0}` n'est pas une exception");

    private final Typer typer;

    ModuleRules(Typer typer) {
        this.typer = typer;
    }

    Definition define(Phrase phrase, Env env) {
        typer.allowance.moveTo(phrase.at());
        Annotations.Named outer = typer.annotations.begin();
        Definition definition = rule(phrase, env);
        typer.annotations.restore(outer);
        typer.allowance.spend(definition.visible().size());
        typer.allowance.allocate(definition.visible().size());
        return definition;
    }

    private Definition rule(Phrase phrase, Env env) {
        if (phrase instanceof Phrase.Let let) {
            return typer.lets.define(let, env);
        }
        if (phrase instanceof Phrase.Evaluate evaluate) {
            return evaluate(evaluate, env);
        }
        if (phrase instanceof Phrase.NewModule module) {
            return module(module, env);
        }
        if (phrase instanceof Phrase.Open open) {
            List<Item> items = new ArrayList<>();
            Env members = Lookup.members(structure(open.module(), env, items), open.at());
            return new Definition(items, members, open.exported(), null);
        }
        return new Definition(List.of(), declare(phrase, env));
    }

    private Env declare(Phrase phrase, Env env) {
        if (phrase instanceof Phrase.Types types) {
            return new DeclarationRules(typer).types(types, env);
        }
        if (phrase instanceof Phrase.NewException exception) {
            return new DeclarationRules(typer).exception(exception.variant(), env);
        }
        if (phrase instanceof Phrase.ExceptionAlias alias) {
            Maker original = typer.lookup.constructor(alias.original(), Predefined.EXN, env);
            if (!original.constructor().isException()) {
                throw Typer.fault(alias.at(), NOT_AN_EXCEPTION.with(Excerpt.of(alias.original())));
            }
            return Env.EMPTY.withException(alias.name(), original);
        }
        return external((Phrase.External) phrase, env);
    }

    private Definition evaluate(Phrase.Evaluate phrase, Env env) {
        typer.solver.enter();
        Type type = typer.solver.fresh();
        Expr code = typer.terms.check(phrase.term(), type, env);
        typer.solver.leave();
        if (!typer.expansiveness.isValue(code)) {
            typer.solver.restrict(type);
        }
        typer.solver.generalize(type);
        return new Definition(List.of(new Item.Evaluate(code, phrase.at())), Env.EMPTY, true, type);
    }

    private Env external(Phrase.External phrase, Env env) {
        typer.solver.enter();
        Type type = typer.annotations.annotation(phrase.type(), env);
        typer.solver.leave();
        typer.solver.generalize(type);
        int arity = 0;
        for (Type rest = type; rest instanceof Type.Arrow arrow; rest = arrow.result()) {
            arity++;
        }
        Expr code = new Expr.External(phrase.primitive(), arity, phrase.at());
        return Env.EMPTY.withValue(phrase.name(), new Env.Defined(type, code, true));
    }

    private Definition module(Phrase.NewModule phrase, Env env) {
        Site outer = typer.site;
        typer.allowance.allocate(outer.path().length() + (long) phrase.name().length());
        typer.site = outer.inside(phrase.name());
        List<Item> items = new ArrayList<>();
        Structure module = structure(phrase.module(), env, items);
        typer.site = outer;
        Env defined = Env.EMPTY.withModule(phrase.name(), module);
        String application = applicationName(phrase.module());
        return new Definition(items, application == null ? defined : defined.withModule(application, module));
    }

    /** A private name for {@code F(M)}: two such applications have the same types, so the second reuses the first. */
    private static @Nullable String applicationName(ModuleTerm term) {
        return term instanceof ModuleTerm.Apply apply
                        && apply.functor() instanceof ModuleTerm.Path functor
                        && apply.argument() instanceof ModuleTerm.Path argument
                ? Name.hidden(functor.name() + "(" + argument.name() + ")")
                : null;
    }

    private Structure structure(ModuleTerm term, Env env, List<Item> items) {
        if (term instanceof ModuleTerm.Path path) {
            return typer.lookup.module(path.name(), env);
        }
        if (term instanceof ModuleTerm.Functor functor) {
            String origin = typer.site.origin();
            Structure.Template template =
                    new Structure.Template(functor, env, origin.substring(0, origin.length() - 1));
            return new Structure(Env.EMPTY, template, null);
        }
        if (term instanceof ModuleTerm.Apply apply) {
            typer.descend(apply.at());
            Structure made = apply(apply, env, items);
            typer.ascend();
            return made;
        }
        Env members = typer.site.library() ? Env.EMPTY.withOrigin(typer.site.origin()) : Env.EMPTY;
        Env inside = env;
        for (Phrase phrase : ((ModuleTerm.Struct) term).phrases()) {
            typer.descend(phrase.at());
            Definition definition = define(phrase, inside);
            typer.ascend();
            items.addAll(definition.items());
            inside = inside.plus(definition.visible());
            members = definition.exported() ? members.plus(definition.visible()) : members;
        }
        return new Structure(members, null, null);
    }

    private Structure apply(ModuleTerm.Apply term, Env env, List<Item> items) {
        Structure functor = structure(term.functor(), env, items);
        Structure.Template template = functor.template;
        if (template == null) {
            throw Typer.fault(term.at(), NOT_A_FUNCTOR);
        }
        Structure argument = structure(term.argument(), env, items);
        String name = applicationName(term);
        Structure earlier = name == null ? null : env.modules().get(name);
        Structure.Application application = new Structure.Application(functor, argument);
        if (earlier != null && application.equals(earlier.application)) {
            return earlier;
        }
        Site outer = typer.site;
        typer.site = new Site(outer.path(), template.origin() + ".", true);
        try {
            Env inside = template.env().withModule(template.functor().parameter(), argument);
            return new Structure(structure(template.functor().body(), inside, items).members, null, application);
        } catch (Fault fault) {
            boolean limit = fault.kind() == Fault.Kind.LIMIT;
            Text reason = limit ? fault.reason() : BAD_ARGUMENT.with(template.origin(), fault.reason());
            throw new Fault(fault.kind(), term.at(), reason);
        } finally {
            typer.site = outer;
        }
    }
}
