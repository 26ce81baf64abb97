package grader.mips.machine;

import grader.mips.image.Executable;
import grader.mips.image.Message;
import grader.mips.image.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Notes the instructions that run just before a limit on steps or cycles, to name the loop that they form. */
final class LoopWatch {
    /** Watching starts this many steps or cycles before the limit, and compiled code stops before that. */
    static final int WINDOW = 20_000;

    private static final int MOST_RANGES = 8;
    private static final Message LINE = new Message("line %s", "la ligne %s");
    private static final Message LINES = new Message("lines %s", "les lignes %s");

    private final Executable executable;
    private final BitSet once = new BitSet();
    private final BitSet again = new BitSet();

    LoopWatch(Executable executable) {
        this.executable = executable;
    }

    void saw(int index) {
        (once.get(index) ? again : once).set(index);
    }

    /** The lines of one unit that ran more than once, as in "lines 4-7, 12". */
    Optional<Message> lines(String unit) {
        List<String> ranges = new ArrayList<>();
        int from = again.nextSetBit(0);
        while (from >= 0) {
            int to = again.nextClearBit(from);
            Origin first = executable.origins().get(from);
            Origin last = executable.origins().get(to - 1);
            if (first.unit().equals(unit) && last.unit().equals(unit)) {
                ranges.add(first.line() == last.line() ? "" + first.line() : first.line() + "-" + last.line());
            }
            from = again.nextSetBit(to);
        }
        List<String> shown = ranges.stream().distinct().limit(MOST_RANGES).toList();
        String text = String.join(", ", shown) + (ranges.size() > MOST_RANGES ? ", …" : "");
        return shown.isEmpty() ? Optional.empty() : Optional.of((text.matches("\\d+") ? LINE : LINES).with(text));
    }
}
