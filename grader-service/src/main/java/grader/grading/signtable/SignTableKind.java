package grader.grading.signtable;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.sign.Sign;
import grader.lang.source.Operator;
import grader.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks for the best sound sign of one operator on each pair of signs. */
public final class SignTableKind implements Kind {
    private static final String OPERATOR = "operator";
    private static final String SIGNS = "signs";

    @Override
    public String name() {
        return "sign-table";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Set.of(OPERATOR, SIGNS);
    }

    @Override
    public String example() {
        return "sign-table-add";
    }

    @Override
    public Question pose(Setting setting) {
        return new SignTableQuestion(new Table(operator(setting.keys()), signs(setting.keys())));
    }

    private static Operator operator(Keys keys) {
        Map<String, Operator> spellings = new HashMap<>();
        for (Operator operator : Operator.values()) {
            spellings.put(operator.symbol(), operator);
            spellings.put(Spelling.of(operator), operator);
        }
        return keys.choice(OPERATOR, spellings);
    }

    private static List<Sign> signs(Keys keys) {
        List<Sign> all = List.of(Sign.values());
        if (!keys.has(SIGNS)) {
            return all;
        }
        List<Sign> chosen = keys.choices(SIGNS, Spelling.index(all));
        if (chosen.size() < 2) {
            throw keys.broken(SIGNS, "must list at least two signs");
        }
        return all.stream().filter(chosen::contains).toList();
    }
}
