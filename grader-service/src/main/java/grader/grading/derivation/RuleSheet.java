package grader.grading.derivation;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes out the rules that a derivation of a judgement may use. */
final class RuleSheet {
    private RuleSheet() {}

    static String of(RuleSystem system, Term.Node goal) {
        List<Term.Node> forms = new ArrayList<>(List.of(goal));
        for (int at = 0; at < forms.size(); at++) {
            for (Rule rule : system.rules()) {
                for (Term premise : rule.conclusion().isLike(forms.get(at)) ? rule.premises() : List.<Term>of()) {
                    if (premise instanceof Term.Node node && forms.stream().noneMatch(node::isLike)) {
                        forms.add(node);
                    }
                }
            }
        }
        return system.rules().stream()
                .filter(rule -> forms.stream().anyMatch(rule.conclusion()::isLike))
                .map(rule ->
                        write(rule, system.grammar().formOf(rule.conclusion()).auxiliary()))
                .collect(Collectors.joining("\n\n"));
    }

    private static String write(Rule rule, boolean auxiliary) {
        Printer printer = new Printer();
        String premises = rule.premises().stream().map(printer::show).collect(Collectors.joining("    "));
        String conclusion = printer.show(rule.conclusion());
        String bar = (auxiliary ? "=" : "-").repeat(Math.max(premises.length(), conclusion.length()));
        return (premises + "\n" + bar + " " + rule.name()).strip() + "\n" + conclusion;
    }
}
