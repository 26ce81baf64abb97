package grader.grading.routine;

import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells a student what a scenario does, in the names that its messages use. */
final class Synopsis {
    private static final int MOST_ITEMS = 12;

    private static final Text TEST = new Text("The test: {0}.", "Le test : {0}.");
    private static final Text THEN = new Text("{0}, then {1}", "{0}, puis {1}");
    private static final Text WHERE = new Text("{0}, where {1}", "{0}, où {1}");
    private static final Text CALLS = new Text("`{0}` calls {1}", "`{0}` appelle {1}");
    private static final Text RETURNS = new Text("`{0}` returns `{1}`", "`{0}` renvoie `{1}`");
    private static final Text CALLS_AND_RETURNS =
            new Text("`{0}` calls {1} and returns `{2}`", "`{0}` appelle {1} et renvoie `{2}`");

    private Synopsis() {}

    static Text of(Scenario scenario, Signature signature) {
        List<Text> items = new ArrayList<>();
        scenario.heap().forEach((name, words) -> items.add(Text.of("`" + name + " = " + Word.showBlock(words) + "`")));
        scenario.callees().forEach(callee -> describe(callee, signature).ifPresent(items::add));
        List<Text> shown = new ArrayList<>(items.subList(0, Math.min(MOST_ITEMS, items.size())));
        if (shown.size() < items.size()) {
            shown.add(Text.of("…"));
        }
        Text calls = sequence(scenario.calls(), signature);
        return TEST.with(shown.isEmpty() ? calls : WHERE.with(calls, Text.join(", ", shown)));
    }

    private static Optional<Text> describe(Callee callee, Signature signature) {
        if (callee.does().isEmpty()) {
            return callee.returns().map(word -> RETURNS.with(callee.name(), word));
        }
        Text calls = sequence(callee.does(), signature);
        return Optional.of(callee.returns()
                .map(word -> CALLS_AND_RETURNS.with(callee.name(), calls, word))
                .orElseGet(() -> CALLS.with(callee.name(), calls)));
    }

    private static Text sequence(List<Call> calls, Signature signature) {
        return calls.stream()
                .map(call -> Text.of("`" + show(call, signature) + "`"))
                .reduce((before, next) -> THEN.with(before, next))
                .orElseThrow();
    }

    private static String show(Call call, Signature signature) {
        String target = call.target() == Call.Target.ROUTINE ? signature.routine() : Signature.FORCE;
        String arguments = call.arguments().stream().map(Word::toString).collect(Collectors.joining(", ", "(", ")"));
        return call.alias().map(name -> name + " = ").orElse("") + target + arguments;
    }
}
