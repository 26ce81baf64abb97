package grader.lang.lazy;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to settle what the paper leaves open about the blocks of a run.
 *
 * @param forcesResult whether a thunk that the program ends in is forced
 * @param freezesVariables whether G is put around a variable too, as T says to the letter
 * @param showsThawed whether a thunk that was forced is drawn, or pointers go straight to its value
 */
record BlockScheme(
        boolean forcesResult, boolean freezesVariables, Constants constants, Capture capture, boolean showsThawed) {
    /** What a delayed integer is. */
    enum Constants {
        FROZEN,
        BARE,
        THAWED
    }

    /** What a closure holds. */
    enum Capture {
        FREE_IN_ORDER_OF_USE,
        FREE_IN_ORDER_OF_BINDING,
        WHOLE_SCOPE
    }

    /** The compiler's scheme comes first. */
    static List<BlockScheme> all() {
        List<BlockScheme> all = new ArrayList<>();
        for (Constants constants : Constants.values()) {
            for (Capture capture : Capture.values()) {
                for (boolean freezesVariables : List.of(false, true)) {
                    for (boolean forcesResult : List.of(true, false)) {
                        all.add(new BlockScheme(forcesResult, freezesVariables, constants, capture, true));
                        all.add(new BlockScheme(forcesResult, freezesVariables, constants, capture, false));
                    }
                }
            }
        }
        return all;
    }
}
