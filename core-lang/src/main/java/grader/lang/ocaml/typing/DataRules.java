package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.Name;
import grader.lang.ocaml.syntax.Term;
import grader.lang.source.Excerpt;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Types the expressions that build data or reach into it. */
final class DataRules {
    private static final Text ARITY = new Text(
            "the constructor `{0}` takes {1} argument(s), but is given {2}",
            "le constructeur `{0}` attend {1} argument(s), mais en reçoit {2}");
    private static final Text MISSING_FIELD =
            new Text("this record lacks the field `{0}`", "il manque le champ `{0}` à cet enregistrement");
    private static final Text IMMUTABLE =
            new Text("the field `{0}` is not `mutable`", "le champ `{0}` n'est pas `mutable`");

    private final Typer typer;

    DataRules(Typer typer) {
        this.typer = typer;
    }

    Expr check(Term term, Type expected, Env env) {
        Position at = term.at();
        if (term instanceof Term.Construct construct) {
            return construct(construct, expected, env);
        }
        if (term instanceof Term.Tuple tuple) {
            Type.Tuple type = product(tuple.components().size(), expected);
            typer.require(type, expected, at);
            return new Expr.Tuple(checkAll(tuple.components(), type.components(), env), at);
        }
        if (term instanceof Term.ListOf list) {
            Type.Named type = use(Predefined.LIST, expected, at);
            List<Expr> elements = elements(list.elements(), type, env);
            Term tail = list.tail();
            return new Expr.ListOf(
                    elements,
                    tail == null ? TermRules.constant(Constructor.NIL, at) : typer.terms.check(tail, type, env),
                    at);
        }
        if (term instanceof Term.ArrayOf array) {
            return new Expr.ArrayOf(elements(array.elements(), use(Predefined.ARRAY, expected, at), env), at);
        }
        if (term instanceof Term.Lazy lazy) {
            Type forced = use(Predefined.LAZY, expected, at).arguments().get(0);
            return new Expr.Lazy(typer.terms.check(lazy.body(), forced, env), at);
        }
        if (term instanceof Term.RecordOf record) {
            return record(record, expected, env);
        }
        return term instanceof Term.GetField get ? get(get, expected, env) : set((Term.SetField) term, expected, env);
    }

    /** A product of so many types: the expected one if it is that, and otherwise one of new variables. */
    Type.Tuple product(int size, Type expected) {
        if (typer.solver.expanded(expected) instanceof Type.Tuple tuple
                && tuple.components().size() == size) {
            return tuple;
        }
        List<Type> components = new ArrayList<>(size);
        while (components.size() < size) {
            components.add(typer.solver.fresh());
        }
        return new Type.Tuple(components);
    }

    List<Type> arguments(Maker maker, Type.Named made) {
        typer.allowance.allocate(maker.arguments().size() / 8);
        List<Type> types = new ArrayList<>(maker.arguments().size());
        for (Type argument : maker.arguments()) {
            types.add(typer.solver.within(made, argument));
        }
        return types;
    }

    static void checkArity(Maker maker, int given, Name name) {
        if (given != maker.arguments().size()) {
            throw Typer.fault(
                    name.at(), ARITY.with(Excerpt.of(name), maker.arguments().size(), given));
        }
    }

    /** For each field of a record type, its place among the labels, or -1. */
    int[] places(List<Name> labels, Declaration type) {
        typer.allowance.allocate(type.fields().size());
        int[] places = new int[type.fields().size()];
        Arrays.fill(places, -1);
        for (int place = 0; place < labels.size(); place++) {
            Name label = labels.get(place);
            int index = type.indexOf(label.last());
            if (places[index] >= 0) {
                throw Typer.twice(label.last(), label.at());
            }
            places[index] = place;
        }
        return places;
    }

    private Type.Named use(Declaration declaration, Type expected, Position at) {
        Type.Named type = typer.use(declaration, expected);
        typer.require(type, expected, at);
        return type;
    }

    private List<Expr> elements(List<Term> terms, Type.Named container, Env env) {
        return checkAll(
                terms, Collections.nCopies(terms.size(), container.arguments().get(0)), env);
    }

    private List<Expr> checkAll(List<Term> terms, List<Type> types, Env env) {
        List<Expr> codes = new ArrayList<>(terms.size());
        for (int index = 0; index < terms.size(); index++) {
            codes.add(typer.applications.argument(terms.get(index), types.get(index), env));
        }
        return codes;
    }

    private Expr construct(Term.Construct term, Type expected, Env env) {
        Maker maker = typer.lookup.constructor(term.name(), expected, env);
        Term argument = term.argument();
        List<Term> arguments = argument == null ? List.of() : List.of(argument);
        if (maker.arguments().size() != 1 && argument instanceof Term.Tuple tuple) {
            arguments = tuple.components();
        }
        checkArity(maker, arguments.size(), term.name());
        List<Type> types = arguments(maker, use(maker.made(), expected, term.at()));
        return new Expr.Construct(maker.constructor(), checkAll(arguments, types, env), term.at());
    }

    private Expr record(Term.RecordOf term, Type expected, Env env) {
        Position at = term.at();
        Type baseType = typer.solver.fresh();
        Expr base = term.base() == null ? null : typer.terms.check(term.base(), baseType, env);
        boolean known =
                typer.solver.expanded(expected) instanceof Type.Named named && Lookup.isRecord(named.declaration());
        Declaration declaration = typer.lookup.record(term.labels(), known ? expected : baseType, base == null, env);
        Type.Named type = use(declaration, expected, at);
        // The fields that change may change the type's arguments too.
        Type.Named original = use(declaration, baseType, at);
        Variable copied = new Variable("record");
        List<Expr> fields = new ArrayList<>();
        boolean mutable = false;
        for (int written : places(term.labels(), declaration)) {
            Type.Field field = declaration.fields().get(fields.size());
            Type fieldType = typer.solver.within(type, field.type());
            mutable |= field.mutable();
            if (written >= 0) {
                fields.add(typer.applications.argument(term.fields().get(written), fieldType, env));
            } else if (base == null) {
                throw Typer.fault(at, MISSING_FIELD.with(Excerpt.of(field.name())));
            } else {
                typer.require(typer.solver.within(original, field.type()), fieldType, at);
                fields.add(new Expr.GetField(new Expr.Var(copied, at), fields.size(), at));
            }
        }
        Expr record = new Expr.RecordOf(declaration.shape(), fields, at);
        if (mutable) {
            typer.expansiveness.markMutable(record);
        }
        return base == null ? record : new Expr.Let(new Pattern.Bind(copied), base, record, at);
    }

    /** A field of some record, and its type there. */
    private record Access(Expr target, int index, boolean mutable, Type type) {}

    private Access access(Term target, Name label, Env env) {
        Type targetType = typer.solver.fresh();
        Expr code = typer.terms.check(target, targetType, env);
        Declaration declaration = typer.lookup.record(List.of(label), targetType, false, env);
        Type.Named type = typer.use(declaration, targetType);
        typer.require(targetType, type, target.at());
        int index = declaration.indexOf(label.last());
        Type.Field field = declaration.fields().get(index);
        return new Access(code, index, field.mutable(), typer.solver.within(type, field.type()));
    }

    private Expr get(Term.GetField term, Type expected, Env env) {
        Access access = access(term.target(), term.label(), env);
        typer.require(access.type(), expected, term.at());
        return new Expr.GetField(access.target(), access.index(), term.at());
    }

    private Expr set(Term.SetField term, Type expected, Env env) {
        Access access = access(term.target(), term.label(), env);
        Expr value = typer.applications.argument(term.value(), access.type(), env);
        if (!access.mutable()) {
            throw Typer.fault(term.at(), IMMUTABLE.with(Excerpt.of(term.label())));
        }
        typer.require(Predefined.UNIT, expected, term.at());
        return new Expr.SetField(access.target(), access.index(), value, term.at());
    }
}
