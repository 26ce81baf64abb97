package grader.lang.lazy.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The words that one routine has on the stack at the point being compiled, and the code that reaches its variables.
 * All that must outlive a call is here, since {@code force} may overwrite any caller-saved register.
 */
final class StackFrame {
    static final int WORD = 4;

    /** The offset in a closure of its first variable, after the tag and the code. */
    static final int FIRST_FIELD = 2 * WORD;

    private static final int RETURN_SLOT = 0;
    private static final int CLOSURE_SLOT = 1;

    private final Listing out;
    private final List<Strict.Variable> captured;
    private final Map<Strict.Variable, Integer> slots = new HashMap<>();
    private int depth;

    StackFrame(Listing out, List<Strict.Variable> captured) {
        this.out = out;
        this.captured = captured;
    }

    void enter() {
        if (captured.isEmpty()) {
            push("$ra");
        } else {
            push("$ra", "$a1");
        }
    }

    /** Gives back the stack and {@code $ra}, on one of the paths out of the routine. */
    void leave() {
        out.emit("lw", "$ra", address(RETURN_SLOT));
        out.emit("addiu", "$sp", "$sp", WORD * depth);
    }

    void push(String... registers) {
        out.emit("addiu", "$sp", "$sp", -WORD * registers.length);
        int slot = depth;
        depth += registers.length;
        for (String register : registers) {
            out.emit("sw", register, address(slot++));
        }
    }

    void pop(String register) {
        out.emit("lw", register, address(depth - 1));
        drop(1);
    }

    void bind(Strict.Variable variable, String register) {
        slots.put(variable, depth);
        push(register);
        out.comment(variable.name());
    }

    void drop(int words) {
        out.emit("addiu", "$sp", "$sp", WORD * words);
        forget(words);
    }

    /** Like {@link #drop}, after code that has left the routine. */
    void forget(int words) {
        depth -= words;
    }

    void load(String register, Strict.Variable variable) {
        Integer slot = slots.get(variable);
        if (slot == null) {
            out.emit("lw", register, address(CLOSURE_SLOT));
            out.emit("lw", register, FIRST_FIELD + WORD * captured.indexOf(variable) + "(" + register + ")");
        } else {
            out.emit("lw", register, address(slot));
        }
        out.comment(variable.name());
    }

    private String address(int slot) {
        return WORD * (depth - 1 - slot) + "($sp)";
    }
}
