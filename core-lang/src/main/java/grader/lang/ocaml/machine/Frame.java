package grader.lang.ocaml.machine;

import org.jspecify.annotations.Nullable;

/** A call that waits for a value, or a handler that waits for an exception; either goes into {@code slot}. */
final class Frame {
    final Step resume;
    final int slot;
    final boolean handler;
    final Data[] locals;
    final @Nullable Frame below;

    Frame(Step resume, int slot, boolean handler, Data[] locals, @Nullable Frame below) {
        this.resume = resume;
        this.slot = slot;
        this.handler = handler;
        this.locals = locals;
        this.below = below;
    }
}
