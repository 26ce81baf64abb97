package grader.grading.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import grader.exercise.ExerciseShelf;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of the model answer of every shipped exercise, laid out, damaged and padded. */
class DerivationPropertiesTest {
    private static final int ROUNDS = 6;
    private static final Pattern ATOM =
            Pattern.compile("(?<![\\p{L}\\d'])(\\d+|int|bool|true|false|'a|x)(?![\\p{L}\\d])");

    private record Node(String judgement, String rule, List<Node> premises) {}

    private record Model(Task task, List<String> lines, String definitions) {
        Result grade(List<String> tree) {
            return task.grade(String.join("\n", tree) + "\n" + definitions);
        }
    }

    static Stream<Named<Model>> models() {
        return ExerciseShelf.shipped().exercises().stream()
                .filter(files -> files.text("exercise.yaml").orElseThrow().contains("kind: derivation"))
                .map(files -> named(files.id(), model(Exercise.load(files).taskFor("", ""))));
    }

    private static Model model(Task task) {
        String answer = task.modelAnswer().orElseThrow();
        int end = answer.contains("\nwhere ") ? answer.indexOf("\nwhere ") : answer.length();
        return new Model(task, answer.substring(0, end).lines().toList(), answer.substring(end));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyLayoutEarnsFullMarks(Model model) {
        Random random = new Random(1);
        List<String> labels = List.of("%s", "%s [%s]", "%s by %s", "(%2$s) %1$s", "%2$s: %1$s", "%s (%s)");
        List<List<String>> margins = List.of(
                List.of("\t", "\t"),
                List.of("    ", "    "),
                List.of("  ", "- "),
                List.of("│   ", "├── "),
                List.of("|  ", "+- "),
                List.of("|   ", "|-- "),
                List.of("   ", "1. "),
                List.of("\t", "•\t"));
        for (List<String> margin : margins) {
            List<String> lines = new ArrayList<>();
            Node tree = tree(new ArrayDeque<>(model.lines()), 0);
            write(tree, 0, margin, labels.get(random.nextInt(labels.size())), random, lines);
            if (random.nextBoolean()) {
                Collections.reverse(lines);
            }
            if (random.nextBoolean()) {
                lines.replaceAll(line -> line.replace("⊢", "|-"));
            }
            assertThat(model.grade(lines).hasFullMarks())
                    .as(String.join("\n", lines))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aDeletedOrUnreadableLineCostsOneNode(Model model) {
        Random random = new Random(2);
        for (int round = 0; round < ROUNDS; round++) {
            List<String> lines = new ArrayList<>(model.lines());
            int at = round == 0 ? 0 : random.nextInt(lines.size());
            boolean deleted = random.nextBoolean();
            lines.set(at, deleted ? "" : lines.get(at).replace("⊢", "⊢ ⊢ ?"));
            assertThat(nodesLost(model, lines, deleted ? Status.GRADED : Status.NEEDS_REVIEW))
                    .as(String.join("\n", lines))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aDamagedLineCostsOneNode(Model model) {
        Random random = new Random(3);
        for (int round = 0; round < 2 * ROUNDS; round++) {
            List<String> lines = damaged(model.lines(), random);
            assertThat(nodesLost(model, lines, Status.GRADED))
                    .as(String.join("\n", lines))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void paddingNeverRaisesAScore(Model model) {
        Random random = new Random(4);
        for (int round = 0; round < ROUNDS; round++) {
            int kept = 1 + random.nextInt(model.lines().size());
            List<String> lines = damaged(model.lines().subList(0, kept), random);
            List<String> padded = new ArrayList<>();
            for (String line : lines) {
                padded.addAll(Collections.nCopies(1 + random.nextInt(2), line));
            }
            padded.add("  " + ATOM.matcher(model.lines().get(kept - 1).strip()).replaceAll("77"));
            padded.addAll(lines);
            assertThat(model.grade(padded).score())
                    .as(String.join("\n", padded))
                    .isLessThanOrEqualTo(model.grade(lines).score());
        }
    }

    private static long nodesLost(Model model, List<String> lines, Status status) {
        Result result = model.grade(lines);
        assertThat(result.status()).isEqualTo(status);
        double kept = result.score().doubleValue() / result.maxScore().doubleValue();
        return Math.round((1 - kept) * model.lines().size());
    }

    private static List<String> damaged(List<String> lines, Random random) {
        List<String> damaged = new ArrayList<>(lines);
        List<Integer> candidates = IntStream.range(0, lines.size())
                .filter(at -> ATOM.matcher(withoutRule(lines.get(at))).find())
                .boxed()
                .toList();
        int at = candidates.get(random.nextInt(candidates.size()));
        String line = withoutRule(lines.get(at));
        List<MatchResult> atoms = ATOM.matcher(line).results().toList();
        MatchResult atom = atoms.get(random.nextInt(atoms.size()));
        String other = switch (atom.group()) {
            case "int", "bool", "'a" -> "'z";
            case "true" -> "false";
            case "false" -> "true";
            case "x" -> "zz";
            default -> atom.group() + "9";
        };
        damaged.set(at, line.substring(0, atom.start()) + other + line.substring(atom.end()));
        return damaged;
    }

    private static String withoutRule(String line) {
        return line.substring(0, line.lastIndexOf("   ["));
    }

    private static Node tree(Deque<String> lines, int depth) {
        String line = lines.pop();
        List<Node> premises = new ArrayList<>();
        while (!lines.isEmpty() && lines.getFirst().startsWith("  ".repeat(depth + 1))) {
            premises.add(tree(lines, depth + 1));
        }
        return new Node(
                withoutRule(line).strip(), line.substring(line.lastIndexOf('[') + 1, line.length() - 1), premises);
    }

    private static void write(
            Node node, int depth, List<String> margin, String label, Random random, List<String> lines) {
        String start = depth == 0 ? "" : margin.get(0).repeat(depth - 1) + margin.get(1);
        lines.add(start + String.format(Locale.ROOT, label, node.judgement(), node.rule()));
        List<Node> premises = new ArrayList<>(node.premises());
        Collections.shuffle(premises, random);
        premises.forEach(premise -> write(premise, depth + 1, margin, label, random, lines));
    }
}
