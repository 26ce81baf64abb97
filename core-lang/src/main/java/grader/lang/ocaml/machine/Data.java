package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * An OCaml value, laid out as OCaml lays it out: characters, booleans and constant constructors are integers, and only
 * a type tells what a block stands for. A reader throws {@link ClassCastException} on a value of another type.
 */
@SuppressWarnings("ClassInitializationDeadlock") // the first Int is always made by this class
public abstract sealed class Data permits Int, Real, Allocated {
    public static final Data UNIT = new Int(0);
    static final Data FALSE = UNIT;
    static final Data NIL = UNIT;
    static final Data TRUE = new Int(1);

    /** A function written in Java. It may throw {@link Raise}. */
    @FunctionalInterface
    public interface Host {
        Data apply(List<Data> arguments);
    }

    /** An integer, wrapped to 63 bits, or the character of that code. */
    public static Data of(long value) {
        return Int.valueOf(value);
    }

    public static Data of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Data ofFloat(double value) {
        return new Real(value);
    }

    /** A string, or bytes, with one byte for each Java character. */
    public static Data string(String bytes) {
        return Str.from(bytes);
    }

    public static Data tuple(List<Data> components) {
        return new Block(0, components.toArray(Data[]::new));
    }

    /** A record or a reference, with its fields in the order of their declaration. */
    public static Data record(List<Data> fields) {
        return Block.flat(fields.toArray(Data[]::new));
    }

    public static Data array(List<Data> elements) {
        return record(elements);
    }

    public static Data list(List<Data> elements) {
        Data list = NIL;
        for (int i = elements.size() - 1; i >= 0; i--) {
            list = new Block(0, new Data[] {elements.get(i), list});
        }
        return list;
    }

    /** A variant or an exception, with as many arguments as the constructor's arity. */
    public static Data construct(Constructor constructor, List<Data> arguments) {
        Data[] fields = arguments.toArray(Data[]::new);
        if (constructor.isException()) {
            return new Exn(constructor, fields);
        }
        return fields.length == 0 ? of(constructor.tag()) : new Block(constructor.tag(), fields);
    }

    /** A curried function that calls {@code host} once it has {@code arity} arguments. */
    public static Data function(int arity, Host host) {
        Primitive.General body = (machine, arguments) -> host.apply(List.of(arguments));
        return Closure.ofPrimitive(body, arity);
    }

    /** An integer, or the code of a character. */
    public final long asInt() {
        return ((Int) this).value;
    }

    public final boolean asBool() {
        return asInt() != 0;
    }

    public final double asFloat() {
        return ((Real) this).value;
    }

    /** A string, or bytes, with one Java character for each byte. */
    public final String asString() {
        return ((Str) this).latin();
    }

    /** The components of a tuple, the fields of a record, the elements of an array, or a constructor's arguments. */
    public final List<Data> fields() {
        return this instanceof Allocated whole ? Collections.unmodifiableList(Arrays.asList(whole.parts())) : List.of();
    }

    /** The elements of a list. */
    public final List<Data> elements() {
        List<Data> elements = new ArrayList<>();
        for (Data rest = this; rest instanceof Block cell; rest = cell.fields[1]) {
            elements.add(cell.fields[0]);
        }
        return elements;
    }

    /** Whether this was made by {@code constructor}, which must be of its type. */
    public final boolean is(Constructor constructor) {
        if (this instanceof Exn exception) {
            return exception.constructor == constructor;
        }
        return this instanceof Block block
                ? constructor.arity() > 0 && block.tag == constructor.tag()
                : constructor.arity() == 0 && asInt() == constructor.tag();
    }

    /** The constructor of an exception. */
    public final Constructor exception() {
        return ((Exn) this).constructor;
    }
}
