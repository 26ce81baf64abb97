package grader.report;

import static java.util.stream.Collectors.toSet;

import grader.grading.Check;
import grader.grading.kind.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A named mistake, and how many students made it on one question.
 *
 * @param example the answer that shows it most plainly: one with few other mistakes, and short
 */
record CommonMistake(ClassResults.Question question, String name, int students, ClassResults.Answer example) {
    /** The commonest first, but for those that only follow from others, which come last. */
    static List<CommonMistake> in(ClassResults results) {
        List<CommonMistake> mistakes = new ArrayList<>();
        for (ClassResults.Question question : results.questions()) {
            Map<String, List<ClassResults.Answer>> byName = new TreeMap<>();
            for (ClassResults.Answer answer : question.answers()) {
                namesIn(answer)
                        .forEach(name -> byName.computeIfAbsent(name, first -> new ArrayList<>())
                                .add(answer));
            }
            Comparator<ClassResults.Answer> plainest = Comparator.comparing(
                            (ClassResults.Answer answer) -> namesIn(answer).size())
                    .thenComparing(answer -> answer.text().length());
            byName.forEach((name, answers) -> mistakes.add(
                    new CommonMistake(question, name, answers.size(), Collections.min(answers, plainest))));
        }
        mistakes.sort(Comparator.comparing(CommonMistake::isSymptom)
                .thenComparing(CommonMistake::students, Comparator.reverseOrder()));
        return mistakes;
    }

    /** The example's first check that shows it. */
    Check check() {
        return example.checks().stream()
                .filter(check -> name.equals(check.mistake()))
                .findFirst()
                .orElseThrow();
    }

    /** Such as a wrong output: it is about no line, and even its plainest example has a mistake that is. */
    private boolean isSymptom() {
        return check().line() == null
                && example.checks().stream().anyMatch(other -> other.mistake() != null && other.line() != null);
    }

    private static Set<String> namesIn(ClassResults.Answer answer) {
        return answer.checks().stream()
                .filter(check -> check.verdict() != Verdict.RIGHT)
                .map(Check::mistake)
                .filter(Objects::nonNull)
                .collect(toSet());
    }
}
