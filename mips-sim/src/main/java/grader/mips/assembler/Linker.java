package grader.mips.assembler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Gives each use of a label its address, once all units are read. */
final class Linker {
    private final TextSegment text;
    private final DataSegment data;
    private final Problems problems;

    Linker(TextSegment text, DataSegment data, Problems problems) {
        this.text = text;
        this.data = data;
        this.problems = problems;
    }

    void link(List<AssembledUnit> units, Map<String, Integer> externals) {
        for (AssembledUnit unit : units) {
            checkExports(unit);
            Map<String, Integer> offered = new HashMap<>(externals);
            for (int i = units.size() - 1; i >= 0; i--) {
                if (!units.get(i).unit().name().equals(unit.unit().name())) {
                    offer(units.get(i), offered);
                }
            }
            for (Reference reference : unit.references()) {
                try {
                    Token label = reference.value().label();
                    int address = label == null ? 0 : addressOf(label, unit, offered);
                    reference.fill(address + reference.value().number(), text, data);
                } catch (Mistake mistake) {
                    problems.report(unit.unit(), mistake);
                }
            }
        }
    }

    private void checkExports(AssembledUnit unit) {
        for (String name : new TreeSet<>(unit.unit().exports())) {
            if (unit.symbols().label(name) == null) {
                Set<String> labels = unit.symbols().labels().keySet();
                problems.report(unit.unit(), Mistakes.noLabel(Token.START.renamed(name), labels));
            }
        }
    }

    private void offer(AssembledUnit unit, Map<String, Integer> offered) {
        for (String name : unit.unit().exports()) {
            Integer address = unit.symbols().label(name);
            // A missing export is its own unit's problem, not that of each unit that uses it.
            offered.put(name, address == null ? text.address() : address);
        }
    }

    private static int addressOf(Token label, AssembledUnit unit, Map<String, Integer> offered) {
        String name = label.text();
        Set<String> imports = unit.unit().imports();
        Integer address = imports.contains(name) ? offered.get(name) : null;
        if (address == null) {
            address = unit.symbols().label(name);
        }
        if (address == null) {
            address = unit.symbols().constant(name);
        }
        if (address != null) {
            return address;
        }
        if (unit.symbols().isInKernel(name)) {
            throw Mistakes.kernelOnly(label);
        }
        if (OperandMistakes.looksLikeRegister(label)) {
            throw OperandMistakes.noRegister(label);
        }
        Set<String> own = unit.symbols().labels().keySet();
        Stream<String> imported = imports.stream().filter(offered::containsKey).sorted();
        throw Mistakes.noLabel(
                label,
                Stream.concat(imported, own.stream())
                        .limit(Spelling.MOST_CANDIDATES)
                        .toList());
    }
}
