package grader.grading.derivation;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The ways to supply the premises of one rule, as axioms for a search: a line as it is, a line with a fault, or none.
 *
 * <p>Each axiom binds an unknown when it is used, and the search unbinds it when it goes back. The bound ones thus
 * tell which lines are taken.
 */
final class Offers {
    private static final int OVERRULED = 4;
    private static final int OTHER_ENVIRONMENT = 6;
    private static final int OTHER_TERM = 16;
    private static final int MISSING = 18;
    private static final int UNDERIVABLE = 24;

    /** So that the budget also bounds the memory that the axioms of one search keep. */
    private static final int AXIOM_STEPS = 200;

    private static final int MOST_LINES = 24;
    private static final int MOST_FITS = 4;

    private record Offer(Term.Node needed, Optional<Line> line, boolean overruled, boolean derivable, int cost) {}

    private final Context context;
    private final Variants variants;
    private final List<Line> lines;
    private final boolean lenient;
    private final List<Offer> made = new ArrayList<>();
    private final List<Term.Unknown> choices = new ArrayList<>();

    /** Unless lenient, it offers only lines that have no fault. */
    Offers(Context context, Variants variants, List<Line> lines, boolean lenient) {
        this.variants = variants;
        this.context = context;
        this.lines = lines;
        this.lenient = lenient;
    }

    int cost() {
        return taken().stream().mapToInt(Offer::cost).sum();
    }

    List<Step.Premise> premises(Map<Term, Term> unknowns) {
        return taken().stream()
                .map(offer -> new Step.Premise(
                        (Term.Node) context.solver().frozen(offer.needed(), unknowns),
                        offer.line(),
                        offer.overruled(),
                        offer.derivable()))
                .toList();
    }

    /** The axioms for the next premise, the cheapest first, among those that keep the whole cost below a bound. */
    List<Rule> axioms(Term.Node needed, int bound) {
        List<Offer> taken = taken();
        if (choices.size() == taken.size()) {
            choices.add(new Term.Unknown(List.of()));
        }
        Term.Node wanted = (Term.Node) context.solver().frozen(needed, new HashMap<>());
        Term.Node anything = Forms.freed(wanted, slot -> true);
        int room = bound - cost();
        Optional<Term.Node> truth = lenient && room > OVERRULED
                ? variants.derive(wanted).map(found -> context.forms().withResults(anything, found.judgement()))
                : Optional.empty();
        Map<Offer, Term.Node> offers = new LinkedHashMap<>();
        for (Fit fit : fits(wanted, taken)) {
            int cost = price(fit);
            if (cost < room && (lenient || cost == 0)) {
                Optional<Line> line = Optional.of(fit.line());
                Term.Node claim = context.elisions().withResults(fit.claim());
                Term.Node results = context.forms().withResults(anything, claim);
                // Its tables may determine what the rule leaves open, such as the type of a recursive function.
                Term.Node withTables =
                        Forms.freed(claim, slot -> context.forms().isSubject(claim, slot));
                boolean determines = fit.slips().isEmpty()
                        && context.solver().unifiable(context.forms().asQuestion(withTables), wanted);
                offers.put(new Offer(needed, line, false, true, cost), determines ? withTables : results);
                if (lenient) {
                    int more = truth.isPresent() ? OVERRULED : UNDERIVABLE;
                    offers.put(new Offer(needed, line, true, truth.isPresent(), cost + more), truth.orElse(anything));
                }
            }
        }
        if (lenient) {
            int cost = truth.isPresent() ? MISSING : MISSING + UNDERIVABLE;
            offers.put(new Offer(needed, Optional.empty(), false, truth.isPresent(), cost), truth.orElse(anything));
        }
        return offers.entrySet().stream()
                .filter(offer -> offer.getKey().cost() < room)
                .sorted(Comparator.comparingInt(offer -> offer.getKey().cost()))
                .map(offer -> axiom(offer.getKey(), offer.getValue(), choices.get(taken.size())))
                .toList();
    }

    /** Of the free lines that say the same, only the first is tried. */
    private List<Fit> fits(Term.Node wanted, List<Offer> taken) {
        Set<Term> said = new HashSet<>();
        List<Fit> fits = new ArrayList<>();
        for (Line line : lenient ? lines.subList(0, Math.min(MOST_LINES, lines.size())) : lines) {
            if (taken.stream().noneMatch(offer -> offer.line().equals(Optional.of(line)))) {
                context.fit(line, wanted)
                        .filter(fit -> price(fit) == 0 || !context.belongsElsewhere(fit))
                        .filter(fit -> said.add(fit.claim()))
                        .ifPresent(fits::add);
            }
        }
        return fits.stream()
                .sorted(Comparator.comparingInt(this::price))
                .limit(MOST_FITS)
                .toList();
    }

    private int price(Fit fit) {
        return fit.slips().stream()
                .filter(slip -> !context.charged().contains(slip))
                .mapToInt(slip -> slip.inSubject() ? OTHER_TERM : OTHER_ENVIRONMENT)
                .max()
                .orElse(0);
    }

    private Rule axiom(Offer offer, Term.Node conclusion, Term.Unknown choice) {
        Term number = new Term.Int(BigInteger.valueOf(made.size()));
        made.add(offer);
        context.solver().budget().spend(AXIOM_STEPS, Position.START);
        return new Rule(
                "",
                List.of(new Term.Call(Builtin.EQUAL, List.of(choice, number))),
                (Term.Node) Solver.opened(conclusion),
                Position.START);
    }

    private List<Offer> taken() {
        List<Offer> taken = new ArrayList<>();
        for (Term.Unknown choice : choices) {
            if (choice.value() instanceof Term.Int number) {
                taken.add(made.get(number.value().intValueExact()));
            }
        }
        return taken;
    }
}
