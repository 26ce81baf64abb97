package grader.grading.routine;

import grader.lang.source.Text;
import grader.mips.image.Origin;
import grader.mips.isa.Register;
import java.util.ArrayList;
import java.util.List;

/** The grader's {@code force}, over the blocks {@code [3 | closure]}, {@code [4 | value]} and {@code [2 | code | …]}. */
record LazyForce(Witness witness, Callees callees, ThunkCode thunkCode) {
    private static final int FROZEN = 3;
    private static final int THAWED = 4;

    private static final Text NO_VALUE = new Text(
            "`force` is given `{0}`, which is not the address of a value",
            "`force` reçoit `{0}`, qui n'est pas l'adresse d'une valeur");

    /** Runs the callee of that name, whose closure is in {@code $a1}, and gives what it returns. */
    interface ThunkCode {
        int run(String name, Origin call);
    }

    int force(int argument, Origin call) {
        List<Integer> thunks = new ArrayList<>();
        int value = argument;
        // This ends, since each callee allows only so many calls.
        while (word(value, 0, call) == FROZEN) {
            thunks.add(value);
            int closure = word(value, 1, call);
            int thunk = value;
            String code = callees.at(word(closure, 1, call)).orElseThrow(() -> noValue(thunk, call));
            witness.routine().give(Register.A1, closure);
            value = thunkCode.run(code, call);
        }
        int result = word(value, 0, call) == THAWED ? word(value, 1, call) : value;
        thunks.forEach(thunk -> witness.heap().overwrite(thunk, THAWED, result));
        return result;
    }

    private int word(int block, int index, Origin call) {
        if (!witness.heap().isBlock(block)) {
            throw noValue(block, call);
        }
        return witness.routine().takeWord(block + 4 * index);
    }

    private Failure noValue(int value, Origin call) {
        return new Failure(
                Mistake.WRONG_ARGUMENT, call, NO_VALUE.with(witness.heap().describe(value)));
    }
}
