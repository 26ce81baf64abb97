package grader.grading.routine;

import grader.exercise.Keys;
import grader.mips.assembler.Unit;
import grader.mips.isa.Register;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How the student's routine is called, and what it may call by name.
 *
 * @param imports the labels that the grader supplies, in place of any in the answer
 */
record Signature(String routine, List<Register> arguments, Optional<Register> result, List<String> imports) {
    /** The one import that needs no description: it forces a lazy value, from {@code $a0} to {@code $a0}. */
    static final String FORCE = "force";

    static final Set<String> KEYS = Set.of("routine", "arguments", "result", "imports");

    private static final Pattern LABEL = Pattern.compile("[A-Za-z_][\\w.]*");
    private static final Map<String, Register> REGISTERS = new LinkedHashMap<>();

    static {
        EnumSet.range(Register.V0, Register.T7).forEach(register -> REGISTERS.put(register.toString(), register));
    }

    static Signature read(Keys keys) {
        String routine = label(keys, "routine", keys.text("routine"));
        List<String> imports = keys.has("imports") ? keys.texts("imports") : List.of();
        for (String name : imports) {
            if (label(keys, "imports", name).equals(routine)) {
                throw keys.broken("imports", "cannot list the routine itself");
            }
        }
        if (Set.copyOf(imports).size() < imports.size()) {
            throw keys.broken("imports", "lists the same label twice");
        }
        return new Signature(
                routine,
                keys.has("arguments") ? keys.choices("arguments", REGISTERS) : List.of(),
                keys.has("result") ? Optional.of(keys.choice("result", REGISTERS)) : Optional.empty(),
                imports);
    }

    /** The registers that may carry an argument or a result, by their spelling. */
    static Map<String, Register> registers() {
        return Collections.unmodifiableMap(REGISTERS);
    }

    boolean importsForce() {
        return imports.contains(FORCE);
    }

    /** The student's text, as the linker takes it. */
    Unit unit(String answer) {
        return new Unit(Outside.ANSWER, answer, Set.of(routine), Set.copyOf(imports));
    }

    private static String label(Keys keys, String key, String name) {
        if (!LABEL.matcher(name).matches()) {
            throw keys.broken(key, "must be a label such as `force`, not `" + name + "`");
        }
        return name;
    }
}
