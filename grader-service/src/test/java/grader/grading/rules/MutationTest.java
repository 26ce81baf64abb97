package grader.grading.rules;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.exercise.Keys;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.kind.Verdict;
import grader.grading.systems.Systems;
import grader.lang.rules.syntax.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped terms are rich enough to tell each reference rule from its near misses. */
class MutationTest {
    private static Syllabus syllabus(String id) {
        ExerciseFiles files = ExerciseShelf.shipped().find(id).orElseThrow();
        Keys keys = files.keys("exercise.yaml");
        return new SyllabusReader(Systems.of(new Setting(files, keys, Optional.empty())), keys).read();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lazy-typing-rules", "lazy-list-typing-rules", "lazy-match-rules"})
    void aSlipInAShuffledAnswerCostsNoOtherConstruct(String id) {
        Syllabus syllabus = syllabus(id);
        Question question = new RulesQuestion(syllabus);
        List<Rule> reference = syllabus.system().rules().stream()
                .filter(rule -> syllabus.ownerOf(rule).isPresent())
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            List<Rule> rules = new ArrayList<>(reference);
            Rule right = rules.remove(random.nextInt(rules.size()));
            Construct construct = syllabus.ownerOf(right).orElseThrow();
            List<Rule> mutants = Mutants.of(right).stream()
                    .filter(rule -> syllabus.subjectOf(rule).equals(syllabus.subjectOf(right)))
                    .toList();
            rules.add(mutants.get(random.nextInt(mutants.size())));
            Collections.shuffle(rules, random);
            String answer = rules.stream().map(RulesQuestion::written).collect(Collectors.joining("\n"));
            assertThat(question.mark(answer))
                    .as(answer)
                    .allSatisfy(mark -> assertThat(mark.verdict() == Verdict.RIGHT)
                            .isEqualTo(!mark.name().equals(construct.name())));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lazy-typing-rules", "lazy-list-typing-rules", "lazy-match-rules", "expr-big-step-rules"})
    void everySlipInARuleIsCaught(String id) {
        Syllabus syllabus = syllabus(id);
        List<String> survivors = new ArrayList<>();
        int refuted = 0;
        int all = 0;
        for (Construct construct : syllabus.constructs()) {
            Trial trial = new Trial(syllabus, construct);
            for (Rule rule : trial.reference()) {
                List<Rule> others = trial.reference().stream()
                        .filter(other -> !other.equals(rule))
                        .toList();
                for (Rule mutant : Mutants.of(rule)) {
                    if (!syllabus.ownerOf(mutant).equals(Optional.of(construct))) {
                        continue;
                    }
                    Finding finding = trial.of(
                            Stream.concat(Stream.of(mutant), others.stream()).toList());
                    all++;
                    refuted += finding.refutes() ? 1 : 0;
                    if (finding instanceof Finding.Agreed) {
                        survivors.add(RulesQuestion.written(mutant));
                    }
                }
            }
        }

        assertThat(survivors).isEmpty();
        assertThat(refuted).isGreaterThan(50).isGreaterThan(all / 2);
    }
}
