package grader.report;

import static j2html.TagCreator.article;
import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** The commonest mistakes, with an example each. An example does not name its author, so it can be shown in class. */
record MistakesView(Html html) {
    private static final Text HEADING = new Text("Commonest mistakes", "Erreurs les plus fréquentes");
    private static final Text NONE =
            new Text("No answer has a named mistake.", "Aucune réponse ne contient d’erreur répertoriée.");
    private static final Text COUNT = new Text("{0} of {1} answers ({2})", "{0} réponses sur {1} ({2})");
    private static final Text MORE = new Text("Rarer mistakes ({0})", "Erreurs plus rares ({0})");
    private static final int SHOWN = 8;
    private static final int LINES_AROUND = 3;

    DomContent of(ClassResults results) {
        boolean several = results.questions().size() > 1;
        List<DomContent> all = CommonMistake.in(results).stream()
                .map(mistake -> card(mistake, several))
                .toList();
        if (all.isEmpty()) {
            return html.section("mistakes", HEADING, p(html.say(NONE)));
        }
        List<DomContent> rarer = all.subList(Math.min(SHOWN, all.size()), all.size());
        return html.section(
                "mistakes",
                HEADING,
                div().withClass("cards").with(all.stream().limit(SHOWN)),
                rarer.isEmpty()
                        ? text("")
                        : details(
                                summary(html.say(MORE.with(rarer.size()))),
                                div().withClass("cards").with(rarer)));
    }

    private DomContent card(CommonMistake mistake, boolean namesQuestion) {
        int answers = mistake.question().answers().size();
        String count = html.say(COUNT.with(mistake.students(), answers, html.percent(mistake.students(), answers)));
        String name = StringUtils.capitalize(mistake.name().replace('-', ' '));
        String where = namesQuestion ? " · " + html.say(mistake.question().name()) : "";
        String answer = mistake.example().text();
        Integer line = mistake.check().line();
        int first = line == null ? AnswerView.firstLine(answer) : line - LINES_AROUND;
        AnswerView view = new AnswerView(html);
        // The first lines of a long answer would show nothing of a mistake that is about no line.
        boolean showsAnswer = line != null || answer.strip().lines().count() <= (2 * LINES_AROUND) + 1;
        // A mistake's name is English, so in French it is only a tag.
        DomContent heading = html.tongue() == Tongue.EN
                ? each(h3(name), p(count + where).withClass("muted"))
                : each(h3(count), p(code(mistake.name()), text(where)).withClass("muted"));
        return article(
                heading,
                showsAnswer
                        ? view.excerpt(
                                answer,
                                first,
                                first + (2 * LINES_AROUND),
                                line == null ? Set.of() : Set.of(line),
                                "wrong")
                        : text(""),
                view.check(mistake.check()));
    }
}
