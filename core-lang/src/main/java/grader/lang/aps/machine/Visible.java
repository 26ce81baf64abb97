package grader.lang.aps.machine;

import grader.lang.aps.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of the main program that are in scope at one point. Immutable; points share their common part. */
final class Visible {
    static final Visible NONE = new Visible(null, null);

    private final @Nullable Place latest;
    private final @Nullable Visible earlier;

    /** A defined name. */
    record Place(String name, int slot, Type type) {
        boolean isVariable() {
            return type instanceof Type.Ref;
        }

        @Nullable
        Object content(Machine machine) {
            Object bound = machine.slot(slot);
            return bound instanceof Address address ? address.content() : bound;
        }
    }

    private Visible(@Nullable Place latest, @Nullable Visible earlier) {
        this.latest = latest;
        this.earlier = earlier;
    }

    Visible with(Place place) {
        return new Visible(place, this);
    }

    Place latest() {
        return Objects.requireNonNull(latest);
    }

    /** The variables and constants that are not hidden and are not closures, in the order of their definition. */
    List<Place> data(Machine machine) {
        Set<String> seen = new HashSet<>();
        List<Place> places = new ArrayList<>();
        for (Visible names = this; names.earlier != null; names = names.earlier) {
            machine.spend(1);
            Place place = names.latest();
            if (seen.add(place.name()) && place.type().dereferenced().isStorable()) {
                places.add(place);
            }
        }
        Collections.reverse(places);
        return places;
    }
}
