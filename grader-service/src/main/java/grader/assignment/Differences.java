package grader.assignment;

import grader.lang.source.Text;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says, for the audit log, what differs between two plans. */
final class Differences {
    private static final Text NOTHING = new Text("nothing", "rien");
    private static final Text FROM_TO = new Text("`{0}` from {1} to {2}", "`{0}` de {1} à {2}");
    private static final Text IS = new Text("`{0}`: {1}", "`{0}` : {1}");
    private static final Text SECRET = new Text("a code", "un code");
    private static final Text OTHER_SECRET = new Text("another", "un autre");

    private Differences() {}

    static Text of(Plan plan, ZoneId zone) {
        List<Text> parts = new ArrayList<>();
        values(plan, zone).forEach((name, value) -> {
            if (!value.isEmpty()) {
                parts.add(IS.with(name, shown(name, value, SECRET)));
            }
        });
        return Text.join(", ", parts);
    }

    static List<Text> between(Plan before, Plan after, ZoneId zone) {
        Map<String, String> old = values(before, zone);
        List<Text> parts = new ArrayList<>();
        values(after, zone).forEach((name, value) -> {
            String was = old.getOrDefault(name, "");
            if (!was.equals(value)) {
                Text now = shown(name, value, was.isEmpty() ? SECRET : OTHER_SECRET);
                parts.add(FROM_TO.with(name, shown(name, was, SECRET), now));
            }
        });
        return parts;
    }

    private static Text shown(String name, String value, Text secret) {
        if (value.isEmpty()) {
            return NOTHING;
        }
        return name.equals(PolicyFields.ACCESS_CODE) ? secret : Text.of(value);
    }

    private static Map<String, String> values(Plan plan, ZoneId zone) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put(Proposal.TITLE, plan.title());
        values.putAll(PolicyFields.typed(plan.policy(), zone));
        for (String time : List.of(PolicyFields.OPENS_AT, PolicyFields.DUE_AT, PolicyFields.CLOSES_AT)) {
            values.computeIfPresent(time, (name, value) -> value.isEmpty() ? "" : value + " " + zone);
        }
        values.put(
                Row.LIST, plan.rows().stream().map(Differences::describe).collect(Collectors.joining(", ", "[", "]")));
        return values;
    }

    private static String describe(Row row) {
        String points = row.points().isEmpty() ? "" : " /" + row.points();
        String uses = row.uses().isEmpty() ? "" : " (uses " + row.uses() + ")";
        String question = row.question().isEmpty() ? "" : row.question() + ": ";
        return question + row.exercise() + points + uses;
    }
}
