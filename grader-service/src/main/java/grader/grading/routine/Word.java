package grader.grading.routine;

import java.util.List;
import java.util.stream.Collectors;

/** A machine word, as a scenario writes it. */
sealed interface Word {
    record Literal(int value) implements Word {
        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    /** The address of a block or of a callee's code, or an earlier result. */
    record Named(String name) implements Word {
        @Override
        public String toString() {
            return name;
        }
    }

    /** In what is expected, a word that may hold anything. */
    record Any() implements Word {
        @Override
        public String toString() {
            return "_";
        }
    }

    static String showBlock(List<?> words) {
        return words.stream().map(Object::toString).collect(Collectors.joining(" | ", "[", "]"));
    }
}
