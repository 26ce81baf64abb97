package grader.lang.pcf.machine;

import java.util.ArrayDeque;
import java.util.Deque;

/** The bindings in force, latest first. The empty one is its own rest. */
final class Environment extends Counted {
    static final String ANONYMOUS = "_";

    final String name;
    final Environment rest;
    /** Only {@code Fix} changes it, to tie its knot. */
    Slot slot;

    Environment() {
        this.name = "";
        this.slot = Value.UNIT;
        this.rest = this;
    }

    Environment(String name, Slot slot, Environment rest) {
        this.name = name;
        this.slot = slot;
        this.rest = rest;
    }

    boolean isEmpty() {
        return name.isEmpty();
    }

    Environment at(int distance) {
        Environment link = this;
        for (int i = 0; i < distance; i++) {
            link = link.rest;
        }
        return link;
    }

    /** The distance to the latest binding of a name, or to the empty environment when there is none. */
    int distanceTo(String wanted) {
        int distance = 0;
        for (Environment link = this; !link.isEmpty() && !link.name.equals(wanted); link = link.rest) {
            distance++;
        }
        return distance;
    }

    /** The same bindings but the one at this distance. */
    Environment without(int distance) {
        Environment kept = at(distance);
        if (kept.isEmpty()) {
            return this;
        }
        kept = kept.rest;
        Deque<Environment> later = new ArrayDeque<>(distance);
        for (Environment link = this; later.size() < distance; link = link.rest) {
            later.push(link);
        }
        for (Environment link : later) {
            kept = new Environment(link.name, link.slot, kept);
        }
        return kept;
    }
}
