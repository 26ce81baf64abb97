package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Option;
import grader.lang.pcf.syntax.Source;
import grader.lang.pcf.syntax.Term;
import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.source.Budget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Draws what the top-level names and the outermost {@code Let … In} reach at the end of a run.
 *
 * <p>A reference is a block of one cell. A closure is {@code fun}, then what it captures, in the order of first use.
 */
final class HeapPicture implements Observer {
    private final Source source;
    private final Budget budget;
    private final Set<Term.Let> outermost = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Slot> roots = new LinkedHashMap<>();
    private final Map<Value, Integer> addresses = new HashMap<>();
    private final List<Value> blocks = new ArrayList<>();

    HeapPicture(Source source, Budget budget) {
        this.source = source;
        this.budget = budget;
        source.phrases().forEach(phrase -> outermost.addAll(phrase.spine()));
    }

    @Override
    public void defined(String name, Value value) {
        root(name, value);
    }

    @Override
    public void bound(Term.Let let, Slot slot) {
        if (outermost.contains(let) && !let.name().equals(Environment.ANONYMOUS)) {
            root(let.name(), slot);
        }
    }

    @Override
    public Collection<Slot> held() {
        return roots.values();
    }

    private void root(String name, Slot slot) {
        roots.remove(name);
        roots.put(name, slot);
    }

    Heap draw() {
        List<Heap.Root> named = new ArrayList<>();
        roots.forEach((name, slot) -> {
            if (!(Thunk.known(slot).orElse(Value.UNIT) instanceof Value.Unit)) {
                named.add(new Heap.Root(name, cell(slot), false));
            }
        });
        List<List<Heap.Cell>> drawn = new ArrayList<>();
        while (drawn.size() < blocks.size()) {
            drawn.add(cellsOf(blocks.get(drawn.size())));
        }
        return new Heap(named, drawn);
    }

    private Heap.Cell cell(Slot slot) {
        budget.allocate(2, source.end());
        Value value = Thunk.known(slot).orElse(Value.UNIT);
        if (!(value instanceof Value.Cell) && !(value instanceof Value.Closure)) {
            return new Heap.Plain(Runs.plain(slot, cell -> Datum.UNSET));
        }
        if (addresses.putIfAbsent(value, blocks.size()) == null) {
            blocks.add(value);
        }
        return new Heap.Pointer(Objects.requireNonNull(addresses.get(value)));
    }

    private List<Heap.Cell> cellsOf(Value block) {
        if (block instanceof Value.Cell reference) {
            return List.of(cell(reference.content));
        }
        Value.Closure closure = (Value.Closure) block;
        Set<Integer> distances = new LinkedHashSet<>();
        if (!source.has(Option.DYNAMIC_BINDING)) {
            collectCaptured(closure.function, 0, distances);
        }
        List<Heap.Cell> cells = new ArrayList<>(List.of(new Heap.Plain(Datum.FUNCTION)));
        for (int distance : distances) {
            budget.spend(distance, closure.function.at());
            cells.add(cell(closure.environment.at(distance).slot));
        }
        return cells;
    }

    private void collectCaptured(Term term, int binders, Set<Integer> distances) {
        budget.step(term.at());
        if (term instanceof Term.Var variable && variable.distance() >= binders) {
            distances.add(variable.distance() - binders);
        }
        boolean binds = term instanceof Term.Fun || term instanceof Term.Fix || term instanceof Term.Let;
        List<Term> parts = term.parts();
        for (int i = 0; i < parts.size(); i++) {
            boolean isBody = binds && i == parts.size() - 1;
            collectCaptured(parts.get(i), isBody ? binders + 1 : binders, distances);
        }
    }
}
