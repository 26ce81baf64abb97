package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Literal;
import java.util.ArrayList;
import java.util.List;

/** The types, constructors and exceptions of the language itself. */
final class Predefined {
    static final Type.Named INT = declare("int", 0).generic();
    static final Type.Named CHAR = declare("char", 0).generic();
    static final Type.Named STRING = declare("string", 0).generic();
    static final Type.Named FLOAT = declare("float", 0).generic();
    static final Type.Named BOOL = declare("bool", 0).generic();
    static final Type.Named UNIT = declare("unit", 0).generic();
    static final Type.Named EXN = declare("exn", 0).generic();
    static final Declaration ARRAY = declare("array", 1);
    static final Declaration LIST = declare("list", 1);
    static final Declaration OPTION = declare("option", 1);
    static final Declaration LAZY = declare("lazy_t", 1);
    static final Declaration FORMAT = declare("format4", 4);
    static final Env ENV = env();

    private Predefined() {}

    static Type.Named apply(Declaration declaration, Type argument) {
        return new Type.Named(declaration, List.of(argument));
    }

    static Type of(Literal literal) {
        if (literal instanceof Literal.Int) {
            return INT;
        }
        if (literal instanceof Literal.Char) {
            return CHAR;
        }
        return literal instanceof Literal.Real ? FLOAT : STRING;
    }

    private static Declaration declare(String name, int arity) {
        List<Type.Var> parameters = new ArrayList<>();
        for (int index = 0; index < arity; index++) {
            parameters.add(Type.Var.generic(null));
        }
        return new Declaration(name, name, true, parameters);
    }

    private static Env env() {
        ARRAY.invariant.set(0);
        FORMAT.invariant.set(0, 4);
        add(UNIT.declaration(), Constructor.UNIT);
        add(BOOL.declaration(), Constructor.FALSE);
        add(BOOL.declaration(), Constructor.TRUE);
        add(LIST, Constructor.NIL);
        add(LIST, Constructor.CONS, LIST.parameters.get(0), LIST.generic());
        add(OPTION, Constructor.NONE);
        add(OPTION, Constructor.SOME, OPTION.parameters.get(0));
        Env env = Env.EMPTY.withOrigin("");
        for (Type.Named type : List.of(INT, CHAR, STRING, FLOAT, BOOL, UNIT, EXN)) {
            env = env.withType(type.declaration().name(), type.declaration());
        }
        for (Declaration type : List.of(ARRAY, LIST, OPTION, LAZY, FORMAT, shortFormat(), declare("bytes", 0))) {
            env = env.withType(type.name(), type);
        }
        Type place = new Type.Tuple(List.of(STRING, INT, INT));
        env = withExceptions(env, List.of(place), Constructor.MATCH_FAILURE, Constructor.ASSERT_FAILURE);
        env = withExceptions(
                env, List.of(STRING), Constructor.INVALID_ARGUMENT, Constructor.FAILURE, Constructor.SYS_ERROR);
        return withExceptions(
                env,
                List.of(),
                Constructor.NOT_FOUND,
                Constructor.DIVISION_BY_ZERO,
                Constructor.END_OF_FILE,
                Constructor.STACK_OVERFLOW,
                Constructor.OUT_OF_MEMORY);
    }

    private static Declaration shortFormat() {
        Declaration format = declare("format", 3);
        List<Type> arguments = new ArrayList<>(format.parameters);
        arguments.add(arguments.get(2));
        format.abbreviation = new Type.Named(FORMAT, arguments);
        format.invariant.set(0, 3);
        return format;
    }

    private static void add(Declaration type, Constructor constructor, Type... arguments) {
        type.makers.put(constructor.name(), new Maker(constructor, type, List.of(arguments)));
    }

    private static Env withExceptions(Env env, List<Type> arguments, Constructor... exceptions) {
        Env extended = env;
        for (Constructor exception : exceptions) {
            extended = extended.withException(exception.name(), new Maker(exception, EXN.declaration(), arguments));
        }
        return extended;
    }
}
