package grader.grading.ocaml.answer;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Variable;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The phrases that one function needs. The student's own test calls are not among them, so they cost nothing. */
public final class Slice {
    private final List<Item> all;
    private final Map<Variable, Integer> binders = new HashMap<>();
    private final List<List<Expr>> uses;
    private final BitSet kept;

    /** Slices {@code all} for its last item, which calls the function that {@code tested} names. */
    public Slice(List<Item> all, Expr tested) {
        this.all = all;
        this.uses = all.stream().map(Uses::in).toList();
        for (int at = 0; at < all.size(); at++) {
            for (Variable variable : Uses.boundBy(all.get(at))) {
                binders.put(variable, at);
            }
        }
        List<BitSet> needs = needs();
        this.kept = (BitSet) needs.get(all.size() - 1).clone();
        int function = binderOf(tested).orElse(-1);
        for (int at = 0; at < all.size(); at++) {
            if (setsUpState(at, needs.get(at), function)) {
                kept.or(needs.get(at));
            }
        }
    }

    public List<Item> items() {
        return kept.stream().mapToObj(all::get).toList();
    }

    /** Whether one call might leave something behind for the next. */
    public boolean hasState() {
        return kept.stream().anyMatch(this::holdsState);
    }

    /** Where the phrases from number {@code first} on use a value, if they do. */
    public Optional<Position> useOf(Expr value, int first) {
        return kept.stream()
                .filter(at -> at >= first)
                .boxed()
                .flatMap(at -> uses.get(at).stream())
                .filter(use -> Uses.same(use, value))
                .map(Expr::at)
                .findFirst();
    }

    /** For each item, itself and all that it uses, however indirectly. */
    private List<BitSet> needs() {
        List<BitSet> needs = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            BitSet own = new BitSet();
            own.set(at);
            for (Expr use : uses.get(at)) {
                binderOf(use).filter(binder -> binder < needs.size()).ifPresent(binder -> own.or(needs.get(binder)));
            }
            needs.add(own);
        }
        return needs;
    }

    /** A phrase such as {@code let () = Hashtbl.add table …}, or {@code let () = forward := f}. */
    private boolean setsUpState(int at, BitSet needs, int function) {
        if (!Uses.boundBy(all.get(at)).isEmpty() && !(holdsState(at) && at < function)) {
            return false;
        }
        boolean callsIt = function >= 0 && needs.get(function);
        IntStream reached = callsIt ? assigned(all.get(at)).stream().mapToInt(Integer::intValue) : needs.stream();
        return reached.anyMatch(other -> kept.get(other) && other != function && holdsState(other));
    }

    /** The item whose value a phrase hands something to at once, with no call in between, as {@code r := f} does. */
    private Optional<Integer> assigned(Item item) {
        Expr body = item instanceof Item.Let let
                ? let.bound()
                : item instanceof Item.Evaluate alone ? alone.expression() : null;
        boolean hands = body instanceof Expr.Apply apply
                && apply.arguments().size() == 2
                && (apply.arguments().get(1) instanceof Expr.Var
                        || apply.arguments().get(1) instanceof Expr.Function);
        return hands && body instanceof Expr.Apply apply
                ? binderOf(apply.arguments().get(0))
                : Optional.empty();
    }

    private boolean holdsState(int at) {
        return all.get(at) instanceof Item.Let let
                && !(let.bound() instanceof Expr.Function
                        || let.bound() instanceof Expr.Var
                        || let.bound() instanceof Expr.External);
    }

    private Optional<Integer> binderOf(Expr use) {
        return use instanceof Expr.Var name ? Optional.ofNullable(binders.get(name.variable())) : Optional.empty();
    }
}
