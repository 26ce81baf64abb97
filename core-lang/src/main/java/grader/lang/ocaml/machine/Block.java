package grader.lang.ocaml.machine;

/** A tuple, a record, an array, or a constructor with arguments. */
final class Block extends Allocated {
    static final Block EMPTY_ARRAY = Census.shared(new Block(0, NO_PARTS));

    final char tag;
    /** Whether it is an array or a record, which OCaml unboxes, and so hashes otherwise, when it holds only floats. */
    final boolean flat;

    final Data[] fields;

    Block(int tag, Data[] fields) {
        this(tag, false, fields);
    }

    private Block(int tag, boolean flat, Data[] fields) {
        this.tag = (char) tag;
        this.flat = flat;
        this.fields = fields;
    }

    static Block flat(Data[] fields) {
        return fields.length == 0 ? EMPTY_ARRAY : new Block(0, true, fields);
    }

    @Override
    Data[] parts() {
        return fields;
    }
}
