package grader.lang.program;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** A value as a student writes it, whatever the language. It is a tree, so it shows no sharing: a {@link Heap} does. */
public sealed interface Datum {
    Datum UNSET = new Unset();
    Datum UNIT = new Word("()");
    Datum FUNCTION = new Word("<fun>");

    static Datum of(long number) {
        return new Int(BigInteger.valueOf(number));
    }

    String show();

    /** An integer. */
    record Int(BigInteger value) implements Datum {
        @Override
        public String show() {
            return value.toString();
        }
    }

    /** A boolean. */
    record Bool(boolean value) implements Datum {
        @Override
        public String show() {
            return Boolean.toString(value);
        }
    }

    /** What is only named: a label, another place, {@link #UNIT} or {@link #FUNCTION}. */
    record Word(String text) implements Datum {
        @Override
        public String show() {
            return text;
        }
    }

    /** The content of a cell that has not been written. */
    record Unset() implements Datum {
        @Override
        public String show() {
            return "?";
        }
    }

    /** A vector, a list, or a stack with its top first. */
    record Sequence(List<Datum> items) implements Datum {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public String show() {
            return items.stream().map(Datum::show).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** A cell of its own, which a {@link Routine} is given and may assign. */
    record Reference(Datum content) implements Datum {
        @Override
        public String show() {
            return "ref " + content.show();
        }
    }
}
