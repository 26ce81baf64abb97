package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The names in scope, the members of a module, or what one definition adds. It is persistent.
 *
 * @param exceptions kept apart as well, since a constructor of the same name does not hide one
 * @param records for each field, the types that have it, latest first
 * @param origins the paths, each with its dot, of the standard modules whose members are here
 * @param size how many names were added, which bounds the work of opening it
 */
record Env(
        Table<Entry> values,
        Table<Maker> constructors,
        Table<Maker> exceptions,
        Table<Owners> records,
        Table<Declaration> types,
        Table<Structure> modules,
        Set<String> origins,
        long size) {
    static final Env EMPTY = new Env(
            new Table<>(), new Table<>(), new Table<>(), new Table<>(), new Table<>(), new Table<>(), Set.of(), 0);

    private static final long LARGEST = Integer.MAX_VALUE;

    /** What the name of a value stands for. */
    sealed interface Entry {}

    /** A value; a standard one is the library's. */
    record Defined(Type type, Expr code, boolean standard) implements Entry {}

    /** A value whose definition was left out. */
    record Lost(RuntimeException cause) implements Entry {}

    /** The record types that have a field. */
    record Owners(Declaration latest, @Nullable Owners earlier) {}

    Env withValue(String name, Entry value) {
        return new Env(values.with(name, value), constructors, exceptions, records, types, modules, origins, size + 1);
    }

    Env withException(String name, Maker maker) {
        Table<Maker> makers = constructors.with(name, maker);
        return new Env(values, makers, exceptions.with(name, maker), records, types, modules, origins, size + 1);
    }

    /** This with a type, and the constructors and fields that it has so far. */
    Env withType(String name, Declaration type) {
        Table<Maker> makers = constructors;
        for (Map.Entry<String, Maker> maker : type.makers.entrySet()) {
            makers = makers.with(maker.getKey(), maker.getValue());
        }
        Table<Owners> owners = records;
        for (Type.Field field : type.fields()) {
            owners = owners.with(field.name(), new Owners(type, owners.get(field.name())));
        }
        long added = 1L + type.makers.size() + type.fields().size();
        return new Env(values, makers, exceptions, owners, types.with(name, type), modules, origins, size + added);
    }

    Env withModule(String name, Structure module) {
        return new Env(values, constructors, exceptions, records, types, modules.with(name, module), origins, size + 1);
    }

    Env withOrigin(String origin) {
        return new Env(values, constructors, exceptions, records, types, modules, union(Set.of(origin)), size);
    }

    Env plus(Env later) {
        Table<Owners> owners = records;
        for (Map.Entry<String, Owners> field : later.records.entries()) {
            owners = owners.with(field.getKey(), stacked(field.getValue(), owners.get(field.getKey())));
        }
        return new Env(
                values.plus(later.values),
                constructors.plus(later.constructors),
                exceptions.plus(later.exceptions),
                owners,
                types.plus(later.types),
                modules.plus(later.modules),
                union(later.origins),
                Math.min(LARGEST, size + later.size));
    }

    private static Owners stacked(Owners later, @Nullable Owners earlier) {
        List<Declaration> added = new ArrayList<>();
        for (Owners owner = later.earlier; owner != null; owner = owner.earlier) {
            added.add(owner.latest);
        }
        Owners below = earlier;
        for (int index = added.size() - 1; index >= 0; index--) {
            below = new Owners(added.get(index), below);
        }
        return new Owners(later.latest, below);
    }

    private Set<String> union(Set<String> more) {
        if (more.isEmpty()) {
            return origins;
        }
        Set<String> all = new TreeSet<>(origins);
        all.addAll(more);
        return all;
    }
}
