package grader.lang.aps.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The predefined names. A definition may hide any of them. */
public enum Primitive {
    TRUE(0),
    FALSE(0),
    NOT(1),
    EQ(2),
    LT(2),
    ADD(2),
    SUB(2),
    MUL(2),
    DIV(2),
    ALLOC(1),
    LEN(1),
    NTH(2),
    VSET(3);

    private final int arity;
    private final String spelling = name().toLowerCase(Locale.ROOT);

    Primitive(int arity) {
        this.arity = arity;
    }

    public static Optional<Primitive> named(String name) {
        for (Primitive primitive : values()) {
            if (primitive.spelling.equals(name)) {
                return Optional.of(primitive);
            }
        }
        return Optional.empty();
    }

    public String spelling() {
        return spelling;
    }

    public int arity() {
        return arity;
    }

    /** Nothing for the operations on vectors, which are polymorphic and so are not values. */
    public Optional<Type> type() {
        List<Type> integers = List.of(Type.Base.INT, Type.Base.INT);
        return switch (this) {
            case TRUE, FALSE -> Optional.of(Type.Base.BOOL);
            case NOT -> Optional.of(new Type.Arrow(List.of(Type.Base.BOOL), Type.Base.BOOL));
            case EQ, LT -> Optional.of(new Type.Arrow(integers, Type.Base.BOOL));
            case ADD, SUB, MUL, DIV -> Optional.of(new Type.Arrow(integers, Type.Base.INT));
            case ALLOC, LEN, NTH, VSET -> Optional.empty();
        };
    }
}
