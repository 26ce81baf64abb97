package grader.similarity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Answers;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Status;
import grader.lang.source.Pasted;
import grader.similarity.Corpus.Half;
import grader.similarity.Corpus.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimilarityTest {
    private static final Exercise FORCE = Corpus.shipped("mips-force");
    private static final Exercise ESSAY = Corpus.shipped("lazy-effects");

    @ParameterizedTest
    @EnumSource(Corpus.class)
    void findsMostCopiesAndHardlyAnythingElse(Corpus corpus) {
        Tally total = Tally.NONE;
        for (Disguise disguise : Disguise.values()) {
            Tally tally =
                    corpus.measure(Half.TUNING, disguise, 3, 15).plus(corpus.measure(Half.TUNING, disguise, 20, 15));
            assertThat(tally.recall()).as("%s", disguise).isGreaterThanOrEqualTo(0.5);
            total = total.plus(tally);
        }
        assertThat(total.recall()).isGreaterThanOrEqualTo(0.7);
        assertThat(total.precision()).isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void generatedAnswersDifferAndMostAreRight() {
        List<String> answers = Corpus.FORCE.independent(Half.TUNING, 300, new Random(1));
        List<Result> results =
                answers.stream().map(FORCE.taskFor("", "")::grade).toList();
        assertThat(Set.copyOf(answers)).hasSize(300);
        assertThat(results).allMatch(result -> result.status() == Status.GRADED);
        assertThat(results.stream().filter(result -> result.score().compareTo(FORCE.points()) == 0))
                .hasSizeBetween(195, 225);
    }

    @Test
    void equivalentSpellingsHaveOneShape() {
        assertThat(shape("f: move $t0, $a0\nli $t1, 16\naddi $sp, $sp, -8\nsw $t1, ($t0)\nbeqz $t1, f\nj f"))
                .isEqualTo(shape("g:\nADD $s1,$0,$4 # x\nnop\nori $9,$zero,0x10\nsubu $sp,$sp,24\nli $t7, 1\n"
                        + "sw $t1,0($s1)\nbeq $t1,$zero,g\nb g"))
                .hasSize(4);
    }

    @Test
    void whichRegisterIsReusedMatters() {
        assertThat(shape("lw $t0, 0($a0)\nlw $t1, 0($t0)\nsw $t1, 0($t0)"))
                .isNotEqualTo(shape("lw $t0, 0($a0)\nlw $t1, 0($t0)\nsw $t0, 0($t1)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028"})
    void linesAreThoseOfTheSharedPassages(String ending) {
        String shared = sentences(1, 6);
        String padded = (sentences(2, 2) + shared + sentences(3, 1)).replace("\n", ending);
        List<SimilarPair> pairs = Similarity.among(ESSAY, works(shared, padded, sentences(4, 6)));
        assertThat(pairs).hasSize(1);
        assertThat(pairs.get(0).percent()).isEqualTo(100);
        assertThat(pairs.get(0).firstLines()).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(pairs.get(0).secondLines()).containsExactly(3, 4, 5, 6, 7, 8);
    }

    @Test
    void sharedCommentsGiveAwayRewrittenCode() {
        String comments = sentences(1, 5).replaceAll("(?m)^", "# ");
        List<String> code = Corpus.FORCE.independent(Half.TUNING, 3, new Random(2));
        assertThat(Similarity.among(FORCE, works(code.get(0), code.get(1), code.get(2))))
                .isEmpty();
        assertThat(Similarity.among(FORCE, works(comments + code.get(0), comments + code.get(1), code.get(2))))
                .hasSize(1);
    }

    @Test
    void whatWasGivenIsDiscounted() {
        String statement = sentences(1, 20);
        List<Work> works = works(statement + sentences(2, 4), statement + sentences(3, 4), sentences(4, 4));
        assertThat(Similarity.among(Treatment.PROSE, List.of(), works)).hasSize(1);
        assertThat(Similarity.among(Treatment.PROSE, List.of(statement), works)).isEmpty();

        String quoted = FORCE.statement().en().replaceAll("(?m)^", "# ");
        List<String> code = Corpus.FORCE.independent(Half.TUNING, 3, new Random(2));
        assertThat(Similarity.among(FORCE, works(quoted + code.get(0), quoted + code.get(1), code.get(2))))
                .isEmpty();
    }

    @Test
    void shortAnswersAndKindsWithOneAnswerAreNotFlagged() {
        assertThat(Similarity.among(ESSAY, works(sentences(1, 2), sentences(1, 2), sentences(2, 2))))
                .isEmpty();
        assertThat(Similarity.among(Corpus.shipped("lazy-trace"), works(sentences(1, 9), sentences(1, 9))))
                .isEmpty();
        assertThat(Similarity.among(ESSAY, List.of())).isEmpty();
        assertThat(Similarity.among(ESSAY, works("", "", sentences(1, 9)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "4, 6", "8, 28", "9, 0", "20, 0", "60, 0"})
    void aFewWhoShareAreFlaggedAndManyAreNot(int sharers, int pairs) {
        String[] texts = IntStream.range(0, 100)
                .mapToObj(student -> sentences(student < sharers ? 0 : student, 8))
                .toArray(String[]::new);
        assertThat(Similarity.among(ESSAY, works(texts))).hasSize(pairs);
    }

    @Test
    void nobodyIsPairedWithThemselves() {
        Work work = new Work("ada", sentences(1, 9));
        assertThat(Similarity.among(ESSAY, List.of(work, work))).isEmpty();
    }

    @Test
    void theBestTwoHundredComeFirstWhateverTheOrderOfTheWorks() {
        List<Work> works = new ArrayList<>(works(IntStream.range(0, 500)
                .mapToObj(student -> sentences(student / 2, 6) + sentences(1000 + student, student % 5))
                .toArray(String[]::new)));
        List<SimilarPair> pairs = Similarity.among(ESSAY, works);
        Collections.shuffle(works, new Random(1));
        assertThat(Similarity.among(ESSAY, works)).isEqualTo(pairs).hasSize(200);
        assertThat(pairs).extracting(SimilarPair::percent).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aPrefixProductIsNoComment() {
        assertThat(Treatment.CODE.read("let a = (* 2 3) in let b = + a a in b").fingerprints())
                .isEqualTo(Treatment.CODE
                        .read("let a = ( * 2 3) in (* x *) let b = + a a /* y */ in b")
                        .fingerprints());
    }

    @ParameterizedTest
    @EnumSource(Treatment.class)
    void anyTextCanBeCompared(Treatment treatment) {
        List<String> pieces = List.of(
                "(*",
                "*)",
                "/*",
                "\"",
                "#",
                ":",
                "-",
                "$",
                "$9",
                "0x",
                "0xfffffffff",
                "\n",
                "\r",
                " ",
                "a ",
                "j\n",
                "sub ",
                "move ",
                "lw ",
                "\0",
                "\uD800",
                "\uFDFA",
                "é",
                "$sp ",
                "word ",
                "1,");
        List<String> texts = new ArrayList<>();
        pieces.forEach(piece -> texts.add(piece.repeat(Answers.MAX_CHARACTERS / piece.length())));
        String noise = new Random(1)
                .ints(25_000, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining());
        texts.addAll(List.of(noise, noise));
        List<SimilarPair> pairs = Similarity.among(treatment, List.of(), works(texts.toArray(String[]::new)));
        assertThat(pairs).hasSize(1);
        assertThat(pairs.get(0).firstLines().last())
                .isBetween(1, Pasted.lines(noise).size());
    }

    private static List<Long> shape(String mips) {
        return Arrays.stream(Treatment.MIPS.read(mips).fingerprints())
                .filter(fingerprint -> Evidence.ALL.get(Evidence.indexOf(fingerprint)) == Evidence.SHAPE)
                .boxed()
                .toList();
    }

    private static String sentences(int seed, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> Disguise.sentence(random) + "\n")
                .limit(count)
                .collect(joining());
    }

    private static List<Work> works(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(at -> new Work("s" + at, texts[at]))
                .toList();
    }
}
