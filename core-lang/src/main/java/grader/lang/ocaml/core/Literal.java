package grader.lang.ocaml.core;

/** A constant. */
public sealed interface Literal {
    /** An integer that fits 63 bits. */
    record Int(long value) implements Literal {}

    /** A character, from 0 to 255. */
    record Char(int code) implements Literal {}

    /** A float. */
    record Real(double value) implements Literal {}

    /** A string, one byte to a Java character: text that is not ASCII is held as its UTF-8 bytes. */
    record Str(String bytes) implements Literal {}
}
