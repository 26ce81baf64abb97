package grader.grading.choice;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Options to pick from. Picking them all, or at random, earns nothing on average before the floor at zero. */
record ChoiceQuestion(List<Choice> choices, boolean several) implements Question {
    private static final Text NAME = new Text("choice", "choix");
    private static final Text RIGHT = new Text("Right.", "Juste.");
    private static final Text ONLY_ONE = new Text("Pick only one option.", "Ne choisissez qu'une option.");
    private static final Text WRONG = new Text("`{0}` is wrong.", "`{0}` est faux.");
    private static final Text MISSED = new Text("`{0}` is right too.", "`{0}` est juste aussi.");
    private static final Text PICK_ONE = new Text(
            "Write the letter of the one right option, as in `b`.",
            "Écrivez la lettre de la seule option juste, comme `b`.");
    private static final Text PICK_SEVERAL = new Text(
            "Write the letters of all the right options, as in `a, b`. A wrong one takes points away, but never below zero.",
            "Écrivez les lettres de toutes les options justes, comme `a, b`. Une option fausse retire des points, sans"
                    + " descendre sous zéro.");

    private enum Mistake {
        WRONG_CHOICE,
        MISSED_CHOICE,
        SEVERAL_ANSWERS
    }

    @Override
    public List<Mark> mark(String answer) {
        Set<Choice> picked = new Picks(choices).read(answer);
        if (!several && picked.size() > 1) {
            return List.of(Mark.wrong(NAME, 1, Mistake.SEVERAL_ANSWERS, ONLY_ONE));
        }
        List<Choice> wrong = picked.stream().filter(choice -> !choice.right()).toList();
        List<Choice> missed =
                key().stream().filter(choice -> !picked.contains(choice)).toList();
        if (wrong.isEmpty() && missed.isEmpty()) {
            return List.of(Mark.right(NAME, 1, RIGHT));
        }
        List<Text> remarks = new ArrayList<>(remarks(WRONG, wrong));
        remarks.addAll(several ? remarks(MISSED, missed) : List.of());
        int rights = key().size();
        int wrongs = choices.size() - rights;
        int earned = Math.max(0, (rights - missed.size()) * wrongs - wrong.size() * rights);
        Mistake mistake = wrong.isEmpty() ? Mistake.MISSED_CHOICE : Mistake.WRONG_CHOICE;
        return List.of(Mark.mistaken(NAME, earned, rights * wrongs, mistake, Text.join(" ", remarks)));
    }

    private static List<Text> remarks(Text verdict, List<Choice> about) {
        return about.stream()
                .flatMap(choice -> Stream.concat(Stream.of(verdict.with(choice.letter())), choice.why().stream()))
                .toList();
    }

    private List<Choice> key() {
        return choices.stream().filter(Choice::right).toList();
    }

    @Override
    public Text instructions() {
        List<Text> items = choices.stream()
                .map(choice -> Text.of("- **{0}.** {1}").with(choice.letter(), choice.text()))
                .toList();
        return Text.join("\n\n", List.of(Text.join("\n", items), several ? PICK_SEVERAL : PICK_ONE));
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(key().stream()
                .map(choice -> String.valueOf(choice.letter()))
                .collect(Collectors.joining(", ", "", "\n")));
    }
}
