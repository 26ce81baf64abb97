package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.syntax.Name;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds what names stand for, and says why when they stand for nothing. */
final class Lookup {
    private static final Text NO_VALUE =
            new Text("the value `{0}` is not defined", "la valeur `{0}` n'est pas définie");
    private static final Text NO_TYPE = new Text("the type `{0}` is not defined", "le type `{0}` n'est pas défini");
    private static final Text NO_MODULE =
            new Text("the module `{0}` is not defined", "le module `{0}` n'est pas défini");
    private static final Text NO_FIELD = new Text("the field `{0}` is not defined", "le champ `{0}` n'est pas défini");
    private static final Text NO_CONSTRUCTOR =
            new Text("the constructor `{0}` is not defined", "le constructeur `{0}` n'est pas défini");
    private static final Text NOT_OF_TYPE =
            new Text("the type `{1}` has no constructor `{0}`", "le type `{1}` n'a pas de constructeur `{0}`");
    private static final Text NOT_A_FIELD =
            new Text("the type `{1}` has no field `{0}`", "le type `{1}` n'a pas de champ `{0}`");
    private static final Text NO_REC = new Text(
            "the value `{0}` is not defined; a recursive definition begins with `let rec`",
            "la valeur `{0}` n'est pas définie ; une définition récursive commence par `let rec`");
    private static final Text FUNCTOR = new Text(
            "`{0}` is a functor, and must be applied to a module", "`{0}` est un foncteur, à appliquer à un module");

    private final Predicate<String> real;
    private final Solver solver;
    private final Allowance allowance;

    /** The functions whose bodies are being typed, and that are not recursive. */
    final Deque<String> defining = new ArrayDeque<>();

    /** The faults that say of a name that it stands for nothing. */
    final Set<Fault> undefined = new HashSet<>();

    Lookup(Predicate<String> real, Solver solver, Allowance allowance) {
        this.real = real;
        this.solver = solver;
        this.allowance = allowance;
    }

    Env.Defined value(Name name, Env env) {
        Env home = home(name, env);
        Env.Entry entry = home.values().get(name.last());
        if (entry instanceof Env.Defined defined) {
            return defined;
        }
        if (entry instanceof Env.Lost lost) {
            throw lost.cause();
        }
        if (name.modules().isEmpty() && defining.contains(name.last())) {
            throw undefined(name, NO_REC.with(Excerpt.of(name)));
        }
        throw missing(NO_VALUE, name, home, home.values());
    }

    Declaration type(Name name, Env env) {
        Env home = home(name, env);
        return find(NO_TYPE, name, home, home.types());
    }

    Structure module(Name name, Env env) {
        Env home = home(name, env);
        return find(NO_MODULE, name, home, home.modules());
    }

    static Env members(Structure module, Position at) {
        if (module.template != null) {
            throw Typer.fault(at, FUNCTOR.with(module.template.origin()));
        }
        return module.members;
    }

    /** The constructor of the expected type, when that is known, and otherwise the latest of this name. */
    Maker constructor(Name name, Type expected, Env env) {
        Env home = home(name, env);
        if (solver.expanded(expected) instanceof Type.Named known) {
            Declaration type = known.declaration();
            Maker maker =
                    Types.is(Predefined.EXN, type) ? home.exceptions().get(name.last()) : type.makers.get(name.last());
            if (maker != null) {
                return maker;
            }
            boolean undefined = home.constructors().get(name.last()) == null
                    && name.modules().isEmpty();
            if (undefined && !type.makers.isEmpty() && !type.isStandard()) {
                throw notIn(NOT_OF_TYPE, name, type, type.makers.keySet());
            }
        }
        return find(NO_CONSTRUCTOR, name, home, home.constructors());
    }

    /**
     * The record type that some fields belong to: the known type, or else the latest that has them all.
     *
     * @param complete whether the fields should be all that the type has
     */
    Declaration record(List<Name> labels, Type known, boolean complete, Env env) {
        Declaration type = solver.expanded(known) instanceof Type.Named named && isRecord(named.declaration())
                ? named.declaration()
                : guess(labels, complete, env);
        for (Name label : labels) {
            home(label, env);
            if (type.indexOf(label.last()) < 0) {
                throw notIn(NOT_A_FIELD, label, type, type.shape().fields());
            }
        }
        return type;
    }

    static boolean isRecord(Declaration type) {
        return !type.fields().isEmpty();
    }

    private Declaration guess(List<Name> labels, boolean complete, Env env) {
        Name first = labels.get(0);
        for (Name label : labels) {
            first = first.modules().isEmpty() && !label.modules().isEmpty() ? label : first;
        }
        Env home = home(first, env);
        Env.Owners owners = find(NO_FIELD, first, home, home.records());
        Declaration larger = null;
        for (Env.Owners owner = owners; owner != null; owner = owner.earlier()) {
            Declaration type = owner.latest();
            if (hasAll(type, labels)) {
                if (!complete || type.fields().size() == labels.size()) {
                    return type;
                }
                larger = larger == null ? type : larger;
            }
        }
        return larger == null ? owners.latest() : larger;
    }

    private boolean hasAll(Declaration type, List<Name> labels) {
        allowance.spend(labels.size());
        for (Name label : labels) {
            if (type.indexOf(label.last()) < 0) {
                return false;
            }
        }
        return true;
    }

    /** The members of the module that a name is in. */
    private Env home(Name name, Env env) {
        Env home = env;
        for (int index = 0; index < name.modules().size(); index++) {
            Name module =
                    new Name(name.modules().subList(0, index), name.modules().get(index), name.at());
            home = members(find(NO_MODULE, module, home, home.modules()), name.at());
        }
        return home;
    }

    private <V> V find(Text reason, Name name, Env home, Table<V> table) {
        V found = table.get(name.last());
        if (found == null) {
            throw missing(reason, name, home, table);
        }
        return found;
    }

    private RuntimeException missing(Text reason, Name name, Env home, Table<?> table) {
        for (String origin : home.origins()) {
            if (real.test(origin + name.last())) {
                return new Unsupported(name.at(), Text.of("`" + Excerpt.of(name) + "`"));
            }
        }
        return undefined(name, Suggestion.add(reason.with(Excerpt.of(name)), name.last(), table.keys(), allowance));
    }

    private Fault notIn(Text reason, Name name, Declaration type, Collection<String> names) {
        Text filled = reason.with(Excerpt.of(name), Excerpt.of(type));
        return undefined(name, Suggestion.add(filled, name.last(), names, allowance));
    }

    private Fault undefined(Name name, Text reason) {
        Fault fault = Typer.fault(name.at(), reason);
        undefined.add(fault);
        return fault;
    }
}
