package grader.lang.lazy.compiler;

/** Converts closures, generates each routine, and adds the run-time support. */
public final class Backend {
    private static final String HEADER = """
            # Compiled from lazy mini-ML. A value is a pointer to a block:
            #   [0|n] integer   [1|head|tail] list cell   [1|0|0] empty list
            #   [2|code|v1|...] closure   [3|closure] thunk   [4|value] thawed thunk
            # A closure's code takes its argument in $a0 and itself in $a1, and returns in $v0.
                    .text
                    .globl main
            """;

    private Backend() {}

    /**
     * Throws a {@link Fault} when the code would be too large.
     *
     * @param mostElements how many list elements of the program's value are shown
     */
    public static Compiled compile(Strict program, int mostElements) {
        Closures closures = ClosureConversion.convert(program);
        Listing listing = new Listing();
        RoutineWriter.writeMain(program, closures, listing);
        for (Routine routine : closures.routines()) {
            RoutineWriter.write(routine, closures, listing);
        }
        String code = String.join("\n", HEADER + listing.text(), Support.routines(mostElements));
        return new Compiled(code, PaperRoutines.FORCE, PaperRoutines.PLUS);
    }
}
