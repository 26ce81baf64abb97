package grader.mips.assembler;

import java.util.Set;

/**
 * One source text. Its labels, constants and macros are its own, so those of two units never clash.
 *
 * @param exports the labels of its own that other units may import
 * @param imports the labels that it takes from other units or from the caller, even where it defines them too
 */
public record Unit(String name, String text, Set<String> exports, Set<String> imports) {
    public Unit {
        exports = Set.copyOf(exports);
        imports = Set.copyOf(imports);
    }

    /** A text that stands alone. */
    public static Unit of(String name, String text) {
        return new Unit(name, text, Set.of(), Set.of());
    }
}
