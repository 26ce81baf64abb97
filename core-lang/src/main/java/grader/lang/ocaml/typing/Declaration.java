package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Shape;
import grader.lang.ocaml.syntax.Name;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declared type, compared by identity. It is filled in while its definition is read, and never changes after. */
public final class Declaration {
    private final String name;
    private final String origin;
    private final boolean standard;
    final List<Type.Var> parameters;

    /** The parameters that occur where a value can be put in, and that the value restriction therefore keeps weak. */
    final BitSet invariant = new BitSet();

    @Nullable
    Type abbreviation;

    final Map<String, Maker> makers = new LinkedHashMap<>();
    private List<Type.Field> fields = List.of();
    private final Map<String, Integer> indexes = new HashMap<>();
    private Shape shape = new Shape(List.of());

    Declaration(String name, String origin, boolean standard, List<Type.Var> parameters) {
        this.name = name;
        this.origin = origin;
        this.standard = standard;
        this.parameters = parameters;
    }

    /** The name with its modules, as in {@code int}, {@code tree}, {@code Hashtbl.t} or {@code Env.t}. */
    public String name() {
        return name;
    }

    /** Where it comes from: for a type that a functor made, as in {@code Map.Make.t}; otherwise the name. */
    public String origin() {
        return origin;
    }

    /** Whether the language or the library declared it, so that a student's own {@code list} is told apart. */
    public boolean isStandard() {
        return standard;
    }

    /** Whether programs cannot see inside it: {@code int}, {@code array}, or a type with private constructors. */
    public boolean isAbstract() {
        if (!makers.isEmpty()) {
            return Name.isPrivate(makers.keySet().iterator().next());
        }
        return fields.isEmpty()
                ? abbreviation == null
                : Name.isPrivate(fields.get(0).name());
    }

    /** The shape of its values, if it is a record. */
    public Shape shape() {
        return shape;
    }

    /** The type applied to its own parameters. */
    public Type.Named generic() {
        return new Type.Named(this, List.copyOf(parameters));
    }

    List<Type.Field> fields() {
        return fields;
    }

    void setFields(List<Type.Field> declared) {
        List<String> names = new ArrayList<>();
        for (Type.Field field : declared) {
            indexes.put(field.name(), names.size());
            names.add(field.name());
        }
        fields = List.copyOf(declared);
        shape = new Shape(List.copyOf(names));
    }

    /** The index of a field, or -1. */
    int indexOf(String field) {
        return indexes.getOrDefault(field, -1);
    }

    Map<Type.Var, Type> bind(List<Type> arguments) {
        Map<Type.Var, Type> bound = new HashMap<>();
        for (int index = 0; index < arguments.size(); index++) {
            bound.put(parameters.get(index), arguments.get(index));
        }
        return bound;
    }

    @Override
    public String toString() {
        return name;
    }
}
