package grader.lang.lazy;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to settle what the paper leaves open about the blocks of a run.
 *
 * @param forcesResult whether a thunk that the program ends in is forced
 * @param freezesVariables whether G is put around a variable too, as T says to the letter
 * @param shortcuts which pointers go straight to the value of a thunk that was forced
 */
record BlockScheme(
        boolean forcesResult, boolean freezesVariables, Constants constants, Capture capture, Shortcuts shortcuts) {
    /** What a delayed integer is. */
    enum Constants {
        FROZEN,
        BARE,
        THAWED
    }

    /** Where pointers skip a thawed thunk. */
    enum Shortcuts {
        NOWHERE,
        FROM_NAMES,
        FROM_CELLS,
        EVERYWHERE;

        boolean apply(Shortcuts from) {
            return this == from || this == EVERYWHERE;
        }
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
                        for (Shortcuts shortcuts : Shortcuts.values()) {
                            all.add(new BlockScheme(forcesResult, freezesVariables, constants, capture, shortcuts));
                        }
                    }
                }
            }
        }
        return all;
    }
}
