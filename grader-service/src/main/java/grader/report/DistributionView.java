package grader.report;

import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.p;

import grader.lang.source.Text;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** The class's totals, as figures and as a histogram. */
record DistributionView(Html html) {
    private static final Text HEADING = new Text("Scores", "Notes");
    private static final Text NONE = new Text("No score yet.", "Aucune note pour l’instant.");
    private static final Text STUDENTS = new Text("students with a score", "étudiants notés");
    private static final Text MEAN = new Text("mean", "moyenne");
    private static final Text MEDIAN = new Text("median", "médiane");
    private static final Text DEVIATION = new Text("standard deviation", "écart type");
    private static final Text RANGE = new Text("lowest and highest", "minimum et maximum");
    private static final Text BIN = new Text("{0} to {1}: {2}", "de {0} à {1} : {2}");
    private static final Text CAPTION = new Text(
            "Students by score. A bar takes in its lower bound; the last also takes in full marks.",
            "Étudiants par note. Une barre comprend sa borne inférieure ; la dernière comprend aussi la note maximale.");
    private static final Text PROVISIONAL = new Text(
            "Scores that may still change, once a person has looked: {0}.",
            "Notes qui peuvent encore changer, après examen par une personne : {0}.");
    private static final int WIDTH = 960;
    private static final int MARGIN = 20;
    private static final int BASELINE = 190;
    private static final int TALLEST = 165;

    DomContent of(ClassResults results) {
        Collection<BigDecimal> totals = results.totals().values();
        if (totals.isEmpty()) {
            return html.section("scores", HEADING, p(html.say(NONE)));
        }
        Distribution spread = Distribution.of(totals, results.maxScore());
        DomContent figures = dl(
                        figure(STUDENTS, Integer.toString(totals.size())),
                        figure(MEAN, html.score(spread.mean(), results.maxScore())),
                        figure(MEDIAN, html.number(spread.median())),
                        figure(DEVIATION, html.number(spread.deviation())),
                        figure(
                                RANGE,
                                html.number(Collections.min(totals)) + " – " + html.number(Collections.max(totals))))
                .withClass("figures");
        Text caption = results.provisional() == 0 ? CAPTION : CAPTION.then(PROVISIONAL.with(results.provisional()));
        return html.section(
                "scores",
                HEADING,
                figures,
                histogram(spread, results.maxScore()),
                p(html.say(caption)).withClass("muted"));
    }

    private DomContent figure(Text name, String value) {
        return div(dt(html.say(name)), dd(value));
    }

    private DomContent histogram(Distribution spread, BigDecimal maxScore) {
        int step = (WIDTH - (2 * MARGIN)) / spread.bins().size();
        int most = Collections.max(spread.bins());
        List<DomContent> shapes = new ArrayList<>();
        List<String> described = new ArrayList<>();
        for (int bin = 0; bin < spread.bins().size(); bin++) {
            int count = spread.bins().get(bin);
            int left = MARGIN + (bin * step);
            String from = bound(spread, bin, maxScore);
            shapes.add(Shapes.label(left, BASELINE + MARGIN, from));
            if (count > 0) {
                int height = Math.max(2, TALLEST * count / most);
                shapes.add(Shapes.box(left + 2, BASELINE - height, step - 4, height, "bar"));
                shapes.add(Shapes.label(left + (step / 2), BASELINE - height - 6, Integer.toString(count)));
                described.add(html.say(BIN.with(from, bound(spread, bin + 1, maxScore), count)));
            }
        }
        shapes.add(Shapes.label(MARGIN + (step * spread.bins().size()), BASELINE + MARGIN, html.number(maxScore)));
        shapes.add(Shapes.box(MARGIN, BASELINE, step * spread.bins().size(), 1, "axis"));
        return Shapes.chart(WIDTH, BASELINE + MARGIN + 6, String.join("; ", described), "histogram", shapes);
    }

    private String bound(Distribution spread, int bin, BigDecimal maxScore) {
        return html.number(spread.binWidth().multiply(BigDecimal.valueOf(bin)).min(maxScore));
    }
}
