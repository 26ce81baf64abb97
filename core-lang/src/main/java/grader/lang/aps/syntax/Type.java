package grader.lang.aps.syntax;

import java.util.List;

/** A type. {@link Ref} and {@link Base#OPEN} cannot be written in a program. */
public sealed interface Type {
    /** A type with no parts. */
    enum Base implements Type {
        INT,
        BOOL,
        VOID,
        /** Any storable type: that of the elements of an {@code alloc} whose context has not fixed it. */
        OPEN
    }

    /** A vector. */
    record Vec(Type element) implements Type {}

    /** A variable or a {@code var} parameter. */
    record Ref(Type content) implements Type {}

    /** A function, or a procedure when the result is {@code void}. */
    record Arrow(List<Type> parameters, Type result) implements Type {}

    /** Whether a cell of memory can hold a value of this type. */
    default boolean isStorable() {
        if (this instanceof Vec vec) {
            return vec.element().isStorable();
        }
        return this instanceof Base && this != Base.VOID;
    }

    /** The type that a name of this type has as an expression. */
    default Type dereferenced() {
        return this instanceof Ref ref ? ref.content() : this;
    }
}
