package grader.mips.assembler;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The labels and constants of one unit. */
final class Symbols {
    private final Set<String> imports;
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final Set<String> inKernel = new HashSet<>();
    private final Map<String, Integer> constants = new HashMap<>();

    /** The line of each definition. A label of {@code .extern} has none, and gives way to a real one. */
    private final Map<String, Integer> lines = new HashMap<>();

    Symbols(Set<String> imports) {
        this.imports = imports;
    }

    void define(Token name, int address) {
        Integer first = lines.putIfAbsent(name.text(), name.line());
        if (first != null) {
            throw Mistakes.definedTwice(name, first);
        }
        labels.put(name.text(), address);
    }

    void defineInKernel(Token name) {
        inKernel.add(name.text());
    }

    boolean isInKernel(String name) {
        return inKernel.contains(name);
    }

    /** Sets a label's address, without counting as its definition. */
    void place(String name, int address) {
        labels.put(name, address);
    }

    /** A constant may be given another value further down. */
    void defineConstant(Token name, int value) {
        Integer first = lines.putIfAbsent(name.text(), name.line());
        if (first != null && !constants.containsKey(name.text())) {
            throw Mistakes.definedTwice(name, first);
        }
        constants.put(name.text(), value);
    }

    @Nullable
    Integer constant(String name) {
        return constants.get(name);
    }

    @Nullable
    Integer label(String name) {
        return labels.get(name);
    }

    /** The address of a label that is defined already, and that nothing can replace. */
    @Nullable
    Integer settled(String name) {
        return lines.containsKey(name) && !imports.contains(name) ? labels.get(name) : null;
    }

    Map<String, Integer> labels() {
        return Collections.unmodifiableMap(labels);
    }
}
