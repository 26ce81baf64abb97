package grader.mips.check;

import grader.mips.image.Message;
import grader.mips.image.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The findings of a run in their order: one for each kind, statement and cause, and only the first few. */
final class Findings {
    private static final int MOST = 50;

    private record Key(
            Finding.Kind kind, Origin origin, @Nullable Origin cause) {}

    private final Set<Key> seen = new HashSet<>();
    private final List<Finding> all = new ArrayList<>();

    /** The reason is only worded when it is new, since a loop may repeat a mistake millions of times. */
    void add(Finding.Kind kind, Origin origin, @Nullable Origin cause, Supplier<Message> reason) {
        if (all.size() < MOST && seen.add(new Key(kind, origin, cause))) {
            all.add(new Finding(kind, origin, Optional.ofNullable(cause), reason.get()));
        }
    }

    int count() {
        return all.size();
    }

    List<Finding> list() {
        return List.copyOf(all);
    }
}
