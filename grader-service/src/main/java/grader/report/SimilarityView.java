package grader.report;

import static j2html.TagCreator.b;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import grader.lang.source.Text;
import grader.similarity.SimilarPair;
import grader.similarity.Similarity;
import grader.similarity.Work;
import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Pairs of answers that are much alike, side by side. */
record SimilarityView(Html html) {
    private static final Text HEADING = new Text("Similar answers", "Réponses semblables");
    private static final Text NONE =
            new Text("No pair of answers stands out.", "Aucune paire de réponses ne se distingue.");
    private static final Text CAUTION = new Text(
            "Likeness is a reason to look, never proof, and it changes no score. Names, registers and layout are ignored, and so are"
                    + " starter code, short answers and what many students share.",
            "Une ressemblance invite à regarder ; elle ne prouve rien et ne change aucune note. Les noms, les registres et la mise en"
                    + " page sont ignorés, comme le code fourni, les réponses courtes et ce que beaucoup d’étudiants ont en commun.");
    private static final Text PAIR = new Text("{0} and {1}", "{0} et {1}");
    private static final Text OTHERS = new Text("Pairs that are less alike ({0})", "Paires moins semblables ({0})");
    private static final int SIDE_BY_SIDE = 40;
    private static final int MOST_LINES = 300;

    private record Found(ClassResults.Question question, SimilarPair pair) {}

    DomContent of(ClassResults results) {
        List<Found> found = results.questions().stream()
                .flatMap(SimilarityView::pairs)
                .sorted(Comparator.comparing(each -> -each.pair().percent()))
                .toList();
        boolean several = results.questions().size() > 1;
        DivTag pairs = div().withClass("pairs");
        for (int rank = 0; rank < Math.min(found.size(), SIDE_BY_SIDE); rank++) {
            SimilarPair pair = found.get(rank).pair();
            DomContent sides = div(side(pair.first(), pair.firstLines()), side(pair.second(), pair.secondLines()))
                    .withClass("sides");
            pairs.with(
                    details(summary(caption(found.get(rank), several)), sides).condAttr(rank == 0, "open", ""));
        }
        List<Found> others = found.stream().skip(SIDE_BY_SIDE).toList();
        pairs.condWith(
                !others.isEmpty(),
                details(
                        summary(html.say(OTHERS.with(others.size()))),
                        ul(each(others, each -> li(caption(each, several))))));
        return html.section(
                "similar",
                HEADING,
                p(html.say(found.isEmpty() ? NONE : CAUTION)).withClass("muted"),
                pairs);
    }

    private static Stream<Found> pairs(ClassResults.Question question) {
        List<Work> works = question.answers().stream()
                .map(answer -> new Work(answer.student(), answer.text()))
                .toList();
        return Similarity.among(question.exercise(), works).stream().map(pair -> new Found(question, pair));
    }

    private DomContent caption(Found found, boolean namesQuestion) {
        SimilarPair pair = found.pair();
        return span(
                b(html.percent(pair.percent(), 100)),
                text(" "
                        + html.say(
                                PAIR.with(pair.first().author(), pair.second().author()))),
                span(namesQuestion ? " · " + html.say(found.question().name()) : "")
                        .withClass("muted"));
    }

    private DomContent side(Work work, Set<Integer> shared) {
        int first = AnswerView.firstLine(work.text());
        return div(
                h3(work.author()),
                new AnswerView(html).excerpt(work.text(), first, first + MOST_LINES, shared, "partial"));
    }
}
