package grader.grading.choice;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The student picks among options. */
public final class ChoiceKind implements Kind {
    private static final String CHOICES = "choices";
    private static final String SEVERAL = "several";
    private static final int MOST_CHOICES = 26;

    @Override
    public String name() {
        return "choice";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Set.of(CHOICES, SEVERAL);
    }

    @Override
    public String example() {
        return "lazy-forcing";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        List<Choice> choices = new ArrayList<>();
        for (Keys choice : keys.mappings(CHOICES)) {
            choice.allowOnly(Set.of("text", "right", "why"));
            Optional<Text> why = choice.has("why") ? Optional.of(choice.translated("why")) : Optional.empty();
            choices.add(
                    new Choice((char) ('a' + choices.size()), choice.translated("text"), choice.flag("right"), why));
        }
        long right = choices.stream().filter(Choice::right).count();
        if (choices.size() > MOST_CHOICES || right == 0 || right == choices.size()) {
            throw keys.broken(
                    CHOICES, "must list at most " + MOST_CHOICES + ", some with `right: true` and some without");
        }
        if (right > 1 && !keys.flag(SEVERAL)) {
            throw keys.broken(CHOICES, "has " + right + " right ones; add `several: true`");
        }
        return new ChoiceQuestion(List.copyOf(choices), keys.flag(SEVERAL));
    }
}
