package grader.lang.lazy;

import grader.lang.lazy.Code.Binder;
import grader.lang.program.Datum;
import grader.lang.program.Heap;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A block of the paper's heap. A field that points to another block holds that block's index. */
sealed interface Block {
    /** The paper gives no tag to lists. Its {@code force} leaves 1 for them. */
    Heap.Cell LIST_TAG = new Heap.FreeTag(Datum.of(1), Set.of(Datum.of(0), Datum.of(2), Datum.of(3), Datum.of(4)));

    List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer);

    private static Heap.Cell number(int number) {
        return new Heap.Plain(Datum.of(number));
    }

    record Int(BigInteger value) implements Block {
        @Override
        public List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer) {
            return List.of(number(0), new Heap.Plain(new Datum.Int(value)));
        }
    }

    record Nil() implements Block {
        @Override
        public List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer) {
            return List.of(LIST_TAG, number(0), number(0));
        }
    }

    record Cons(int head, int tail) implements Block {
        @Override
        public List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer) {
            return List.of(LIST_TAG, pointer.apply(head), pointer.apply(tail));
        }
    }

    /** Of a function, whose code is a {@link Code.Lambda}, or of a thunk. */
    record Closure(Code code, Map<Binder, Integer> scope, List<Integer> captured) implements Block {
        @Override
        public List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer) {
            Stream<Heap.Cell> header = Stream.of(number(2), new Heap.Plain(Heap.CODE));
            return Stream.concat(header, captured.stream().map(pointer::apply)).toList();
        }
    }

    record Frozen(int closure) implements Block {
        @Override
        public List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer) {
            return List.of(number(3), pointer.apply(closure));
        }
    }

    record Thawed(int value) implements Block {
        @Override
        public List<Heap.Cell> cells(IntFunction<Heap.Cell> pointer) {
            return List.of(number(4), pointer.apply(value));
        }
    }
}
