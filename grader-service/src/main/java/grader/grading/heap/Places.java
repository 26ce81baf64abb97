package grader.grading.heap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what the names and addresses of an answer stand for. */
final class Places {
    /** An arrow that says where the program's value is does no harm when that is not asked. */
    private static final Set<String> RESULTS = Set.of("result", "résultat", "resultat", "value", "valeur", "v0");

    private final Map<String, Sheet.Entry> names = new LinkedHashMap<>();
    private final Map<Address, Sheet.Entry> memory;
    private final Map<Address, Sheet.Entry> byAnySpelling = new HashMap<>();
    private final int stride;

    Places(Sheet sheet, List<String> asked) {
        memory = new LinkedHashMap<>(sheet.entries());
        memory.values()
                .forEach(entry -> byAnySpelling.putIfAbsent(entry.address().folded(), entry));
        for (String name : asked) {
            Optional.ofNullable(memory.remove(Address.named(name))).ifPresent(entry -> names.put(name, entry));
        }
        asked.stream().filter(name -> !names.containsKey(name)).forEach(this::findOtherwise);
        memory.values()
                .removeIf(entry ->
                        RESULTS.contains(entry.address().folded().base()) && entry.value() instanceof Written.Name);
        boolean inBytes = memory.keySet().stream().allMatch(address -> address.offset() % Integer.BYTES == 0);
        stride = inBytes ? Integer.BYTES : 1;
    }

    Optional<Sheet.Entry> ofName(String name) {
        return Optional.ofNullable(names.get(name));
    }

    boolean knows(Address address) {
        return at(address).isPresent() || ofName(address).isPresent();
    }

    /** As it is asked for, or as the student spells it. */
    private Optional<Sheet.Entry> ofName(Address address) {
        return ofName(address.show())
                .or(() -> names.values().stream()
                        .filter(entry -> entry.address().equals(address))
                        .findFirst());
    }

    /** The entries that are not about a name. */
    Collection<Sheet.Entry> memory() {
        return memory.values();
    }

    /** What is drawn at the address that a numeral may stand for. */
    Optional<Sheet.Entry> at(Written.Numeral numeral) {
        return numeral.value().bitLength() < Long.SIZE
                ? Optional.ofNullable(memory.get(Address.numeric(numeral.value().longValue())))
                : Optional.empty();
    }

    Optional<Sheet.Entry> at(Address address) {
        if (memory.containsKey(address) || (address.offset() == 0 && names.containsKey(address.base()))) {
            return Optional.ofNullable(memory.get(address));
        }
        return Optional.ofNullable(byAnySpelling.get(address.folded())).map(entry -> memory.get(entry.address()));
    }

    /** A name that is asked about stands for its value. Names that only stand for each other are left as they are. */
    Written behind(Written written) {
        Written value = written;
        for (int hops = 0; hops <= names.size(); hops++) {
            if (!(value instanceof Written.Name name) || at(name.address()).isPresent()) {
                break;
            }
            Optional<Sheet.Entry> entry = ofName(name.address());
            if (entry.isEmpty()) {
                break;
            }
            value = entry.get().value();
        }
        return value;
    }

    /** The entry and those at the addresses that follow it, when memory is written cell by cell. */
    List<Sheet.Entry> runFrom(Sheet.Entry first) {
        List<Sheet.Entry> run = new ArrayList<>();
        Optional<Sheet.Entry> next = Optional.of(first);
        while (next.isPresent() && !(next.get().value() instanceof Written.Block)) {
            run.add(next.get());
            Address last = next.get().address();
            next = Optional.ofNullable(memory.get(last.plus(stride)))
                    .or(() -> last.nextByName().map(memory::get));
        }
        return run;
    }

    /** The name with a capital that a word processor added, or else the course's {@code r_x} for x's reference. */
    private void findOtherwise(String name) {
        Sheet.Entry capital = byAnySpelling.get(Address.named(name).folded());
        Sheet.Entry reference = byAnySpelling.get(Address.named("r" + name).folded());
        if (capital != null && memory.remove(capital.address()) != null) {
            names.put(name, capital);
        } else if (reference != null && memory.containsKey(reference.address())) {
            names.put(
                    name,
                    new Sheet.Entry(
                            Address.named(name), name, new Written.Name(reference.address()), reference.line()));
        }
    }
}
