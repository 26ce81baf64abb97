package grader.lang.rules.syntax;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes terms as the parser reads them. Unknowns get the names {@code 'a}, {@code 'b} and so on. */
public final class Printer {
    private static final Set<String> GLUED_LEFT = Set.of(")", "]", "}", "⟩", ",", ";");
    private static final Set<String> GLUED_RIGHT = Set.of("(", "[", "{", "⟨", "!");

    private final Map<Term.Unknown, String> unknowns = new HashMap<>();

    public String show(Term term) {
        if (folded(term) instanceof Term.Node node) {
            return node(node);
        }
        if (term instanceof Term.Table table) {
            return table.entries().isEmpty()
                    ? "∅"
                    : table.entries().entrySet().stream()
                            .map(entry -> show(entry.getKey()) + ": " + show(entry.getValue()))
                            .collect(Collectors.joining(", ", "{", "}"));
        }
        if (term instanceof Term.Call call) {
            return call(call.builtin(), call.parts());
        }
        if (term instanceof Term.Unknown unknown) {
            int number = unknowns.size();
            return unknowns.computeIfAbsent(
                    unknown, first -> "'" + (char) ('a' + number % 26) + (number < 26 ? "" : number / 26));
        }
        if (term instanceof Term.Meta meta) {
            return meta.name().contains(":") ? "_" : meta.name();
        }
        return term instanceof Term.Name name
                ? name.text()
                : ((Term.Int) term).value().toString();
    }

    private static Term folded(Term term) {
        if (!(term instanceof Term.Node node) || node.production().sugars().isEmpty()) {
            return term;
        }
        return node.production().sugars().stream()
                .flatMap(sugar -> sugar.fold(node).stream())
                .findFirst()
                .orElse(node);
    }

    private String node(Term.Node node) {
        StringBuilder text = new StringBuilder();
        List<Production.Item> items = node.production().items();
        Iterator<Term> parts = node.parts().iterator();
        boolean glued = true;
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) instanceof Production.Literal literal) {
                text.append(glued || isGluedLeft(items, index) ? "" : " ").append(literal.text());
                glued = GLUED_RIGHT.contains(literal.text());
            } else {
                Term part = folded(parts.next());
                text.append(glued ? "" : " ")
                        .append(
                                needsParentheses(node.production(), index, part)
                                        ? parenthesised(show(part))
                                        : show(part));
                glued = false;
            }
        }
        return text.toString();
    }

    /** Closing marks, the parenthesis of {@code f(x)} or {@code inZ(1)}, and the word of {@code ⊢expr}. */
    private static boolean isGluedLeft(List<Production.Item> items, int index) {
        String text = ((Production.Literal) items.get(index)).text();
        Production.Item before = items.get(index - 1);
        if (text.equals("(")) {
            return !(before instanceof Production.Literal word)
                    || (index == 1 && Character.isLetter(word.text().charAt(0)));
        }
        return GLUED_LEFT.contains(text)
                || (before.equals(new Production.Literal("⊢")) && Character.isLetter(text.charAt(0)));
    }

    /** Without the spaces, a product would open or close a comment. */
    private static String parenthesised(String text) {
        return text.startsWith("*") || text.endsWith("*") ? "( " + text + " )" : "(" + text + ")";
    }

    /** Whether it is a constant such as {@code +}, which would be read as infix after another term. */
    private static boolean isOperator(Term term) {
        return term instanceof Term.Node node
                && node.production().items().size() == 1
                && !Character.isLetter(node.production().shape().charAt(0));
    }

    private static boolean needsParentheses(Production parent, int index, Term part) {
        int last = parent.items().size() - 1;
        if (!parent.recursAt(index) || (index > 0 && index < last)) {
            return false;
        }
        if (isOperator(part)) {
            return true;
        }
        if (part instanceof Term.Int number) {
            return number.value().signum() < 0;
        }
        if (!(part instanceof Term.Node node) || !node.production().sort().equals(parent.sort())) {
            return false;
        }
        Production child = node.production();
        boolean prefix = !child.recursAt(0) && child.recursAt(child.items().size() - 1);
        if (index == last && prefix && !parent.recursAt(0)) {
            return child.level() < parent.level();
        }
        return (prefix || child.recursAt(0)) && child.level() < (index == 0 ? parent.leftLevel() : parent.rightLevel());
    }

    private String call(Builtin builtin, List<Term> arguments) {
        List<String> parts = arguments.stream().map(this::show).toList();
        String first = parts.get(0);
        return switch (builtin) {
            case EXTEND ->
                (arguments.get(0).equals(Term.Table.EMPTY) ? "" : first + " + ") + parts.get(1) + ": " + parts.get(2);
            case LOOK_UP -> first + "(" + parts.get(1) + ")";
            case SUBSTITUTE ->
                IntStream.range(0, parts.size() / 2)
                        .mapToObj(pair -> parts.get(2 * pair + 1) + " ← " + parts.get(2 * pair + 2))
                        .collect(Collectors.joining(
                                ", ", arguments.get(0).parts().isEmpty() ? first + "[" : "(" + first + ")[", "]"));
            case COMPUTE, COMPARE -> String.join(" ", parts);
            case COMPARE_NOT -> "not (" + String.join(" ", parts) + ")";
            case EQUAL -> first + " = " + parts.get(1);
            case DIFFERENT -> first + " ≠ " + parts.get(1);
            case AMONG -> first + " ∈ {" + String.join(", ", parts.subList(1, parts.size())) + "}";
            case IN_DOMAIN -> first + " ∈ dom(" + parts.get(1) + ")";
            case NOT_IN_DOMAIN -> first + " ∉ dom(" + parts.get(1) + ")";
        };
    }
}
