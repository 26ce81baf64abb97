package grader.lang.expr;

import grader.lang.program.Datum;
import java.util.List;
import java.util.stream.IntStream;

/** Proves that a run never ends, from a call that is made again with the same arguments before it has returned. */
final class LoopWatch implements Observer {
    private int function = Expression.Call.UNKNOWN;
    private List<Datum> arguments = List.of();
    private int depth;
    private long calls;
    private boolean proved;

    boolean proved() {
        return proved;
    }

    /** One call is watched at a time, and a later one takes its place at doubling intervals. */
    @Override
    public void called(Expression.Call call, Declaration.Def callee, int callDepth, Memory memory) {
        List<Datum> given = IntStream.range(memory.base, memory.locals.size())
                .mapToObj(memory.locals::get)
                .toList();
        proved |= call.function() == function && given.equals(arguments);
        if (Long.bitCount(++calls) == 1 || function == Expression.Call.UNKNOWN) {
            function = call.function();
            arguments = given;
            depth = callDepth;
        }
    }

    @Override
    public void scopeEnds(int scopeDepth) {
        if (scopeDepth == depth) {
            function = Expression.Call.UNKNOWN;
        }
    }
}
