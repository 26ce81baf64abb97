package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type. Those that this package hands out never change, and may be shared by threads. {@code toString} prints one as
 * OCaml does, on one line.
 */
public sealed interface Type {
    /** This type with the abbreviations at its head unfolded. */
    default Type expanded() {
        Type head = Types.resolved(this);
        while (head instanceof Named named && named.declaration().abbreviation != null) {
            head = Types.substitute(
                    named.declaration().abbreviation, named.declaration().bind(named.arguments()));
        }
        return head;
    }

    /** This type with variables replaced; for instance, to use a polymorphic function on integers. */
    default Type substitute(Map<Var, Type> replacements) {
        return Types.substitute(this, replacements);
    }

    /** The variables, from left to right. */
    default List<Var> variables() {
        Set<Var> variables = new LinkedHashSet<>();
        Types.collect(this, variables);
        return List.copyOf(variables);
    }

    /** A type variable, compared by identity. */
    final class Var implements Type {
        static final int GENERIC = Integer.MAX_VALUE;

        /** The mark of the only solver that may change it. */
        final @Nullable Object owner;

        int level;

        @Nullable
        Type link;

        /** The name that an annotation gave it. */
        @Nullable
        String name;

        /** Whether it stands for every type at once, and so is equal only to itself. */
        boolean rigid;

        Var(@Nullable Object owner, int level, @Nullable String name) {
            this.owner = owner;
            this.level = level;
            this.name = name;
        }

        static Var generic(@Nullable String name) {
            return new Var(null, GENERIC, name);
        }

        /** Whether it stands for any type, and not for one that is not yet known ({@code '_weak1}). */
        public boolean isGeneric() {
            return level == GENERIC;
        }

        @Override
        public String toString() {
            return new TypePrinter(true).scheme(this);
        }
    }

    /**
     * A function type.
     *
     * @param label empty, {@code ~name} or {@code ?name}; an optional parameter's type is an option
     */
    record Arrow(String label, Type parameter, Type result) implements Type {
        @Override
        public String toString() {
            return new TypePrinter(true).scheme(this);
        }
    }

    /** A product of at least two types. */
    record Tuple(List<Type> components) implements Type {
        @Override
        public String toString() {
            return new TypePrinter(true).scheme(this);
        }
    }

    /** A declared type applied to its arguments, such as {@code int}, {@code 'a list} or {@code (int, t) Hashtbl.t}. */
    record Named(Declaration declaration, List<Type> arguments) implements Type {
        /** The constructors, with the arguments substituted; none unless it is a variant, as lists and booleans are. */
        public List<Variant> variants() {
            List<Variant> variants = new ArrayList<>();
            Map<Var, Type> bound = declaration.bind(arguments);
            if (!declaration.isAbstract()) {
                for (Maker maker : declaration.makers.values()) {
                    variants.add(new Variant(maker.constructor(), Types.substitute(maker.arguments(), bound)));
                }
            }
            return variants;
        }

        /** The fields, with the arguments substituted; none unless it is a record, as a reference is. */
        public List<Field> fields() {
            List<Field> fields = new ArrayList<>();
            Map<Var, Type> bound = declaration.bind(arguments);
            if (!declaration.isAbstract()) {
                for (Field field : declaration.fields()) {
                    fields.add(new Field(
                            field.name(), field.mutable(), field.type().substitute(bound)));
                }
            }
            return fields;
        }

        @Override
        public String toString() {
            return new TypePrinter(true).scheme(this);
        }
    }

    /** A constructor and the types of its arguments. An inline record is one argument of a record type. */
    record Variant(Constructor constructor, List<Type> arguments) {}

    /** A field of a record. */
    record Field(String name, boolean mutable, Type type) {}
}
