package grader.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;
import static java.util.stream.Collectors.joining;

import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import grader.text.Spelling;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A row for each question. */
record DifficultyView(Html html) {
    private static final Text HEADING = new Text("Questions", "Questions");
    private static final Text FULL = new Text("full marks", "tous les points");
    private static final Text PARTIAL = new Text("some", "une partie");
    private static final Text ZERO = new Text("none", "aucun");
    private static final Text WAITING = new Text("wait for a person", "attendent une personne");
    private static final List<Text> COLUMNS = List.of(
            new Text("Question", "Question"),
            new Text("Answers", "Réponses"),
            new Text("Mean", "Moyenne"),
            new Text("Full marks", "Tous les points"),
            new Text("How the answers fared", "Répartition"),
            new Text("Correlation", "Corrélation"));
    private static final Text CORRELATION = new Text(
            "Means are of the answers that have a score. The correlation is with the rest of the paper, for ten answers or more:"
                    + " near or below 0, strong students do no better on this question than others, so it is worth rereading.",
            "Les moyennes portent sur les réponses notées. La corrélation est calculée avec le reste du sujet, à partir de dix"
                    + " réponses : proche de 0 ou négative, les meilleurs étudiants n’y réussissent pas mieux, et la question est à relire.");
    private static final int BAR_WIDTH = 240;
    private static final int BAR_HEIGHT = 14;

    private record Share(Text name, Verdict verdict, long count) {}

    DomContent of(ClassResults results) {
        boolean several = results.questions().size() > 1;
        List<DomContent> rows = results.questions().stream()
                .map(question -> row(question, Difficulty.of(question, results.totals()), several))
                .toList();
        Difficulty nobody = new Difficulty(0, 0, 0, 0, Optional.empty(), OptionalDouble.empty());
        DomContent legend = p(each(
                        shares(nobody), share -> span(html.say(share.name())).withClass(Spelling.of(share.verdict()))))
                .withClass("legend");
        return html.section(
                "questions",
                HEADING,
                html.table(several ? COLUMNS : COLUMNS.subList(0, COLUMNS.size() - 1), rows),
                legend,
                several ? p(html.say(CORRELATION)).withClass("muted") : text(""));
    }

    private DomContent row(ClassResults.Question question, Difficulty difficulty, boolean withCorrelation) {
        String correlation = difficulty.correlation().stream()
                .mapToObj(value -> html.number(BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP)))
                .findFirst()
                .orElse("–");
        int answers = question.answers().size();
        return tr(
                        th(html.say(question.name())).attr("scope", "row"),
                        td(Integer.toString(answers)),
                        td(difficulty
                                        .mean()
                                        .map(mean -> html.score(mean, question.points()))
                                        .orElse("–"))
                                .withClass("whole"),
                        td(html.percent(difficulty.full(), answers - difficulty.waiting())),
                        td(bar(shares(difficulty), answers)))
                .condWith(withCorrelation, td(correlation));
    }

    private static List<Share> shares(Difficulty difficulty) {
        return List.of(
                new Share(FULL, Verdict.RIGHT, difficulty.full()),
                new Share(PARTIAL, Verdict.PARTIAL, difficulty.partial()),
                new Share(ZERO, Verdict.WRONG, difficulty.zero()),
                new Share(WAITING, Verdict.NEEDS_REVIEW, difficulty.waiting()));
    }

    private DomContent bar(List<Share> shares, int answers) {
        List<DomContent> boxes = new ArrayList<>();
        long before = 0;
        for (Share share : shares) {
            int left = (int) (BAR_WIDTH * before / Math.max(1, answers));
            before += share.count();
            int right = (int) (BAR_WIDTH * before / Math.max(1, answers));
            boxes.add(Shapes.box(left, 0, right - left, BAR_HEIGHT, Spelling.of(share.verdict())));
        }
        String description = shares.stream()
                .map(share -> share.count() + " " + html.say(share.name()))
                .collect(joining(", "));
        return Shapes.chart(BAR_WIDTH, BAR_HEIGHT, description, "shares", boxes);
    }
}
