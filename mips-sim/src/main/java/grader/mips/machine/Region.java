package grader.mips.machine;

import org.jspecify.annotations.Nullable;

/** A range of the text, of which the instructions that have run are compiled together once they are hot. */
final class Region {
    final int start;
    final int end;

    /** How many of its instructions were interpreted. */
    int heat;

    @Nullable
    CompiledCode compiled;

    Region(int start, int end) {
        this.start = start;
        this.end = end;
    }
}
