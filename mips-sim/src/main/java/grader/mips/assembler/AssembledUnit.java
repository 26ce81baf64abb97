package grader.mips.assembler;

import java.util.ArrayList;
import java.util.List;

/** A unit with the names that it defines and those that it uses, which fill up as it is read. */
record AssembledUnit(Unit unit, Symbols symbols, List<Reference> references) {
    AssembledUnit(Unit unit) {
        this(unit, new Symbols(unit.imports()), new ArrayList<>());
    }
}
