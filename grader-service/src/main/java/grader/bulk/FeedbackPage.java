package grader.bulk;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import grader.exam.Exam;
import grader.grading.Check;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import grader.report.AnswerView;
import grader.report.Html;
import grader.report.Styles;
import grader.text.Spelling;
import j2html.tags.DomContent;
import j2html.tags.specialized.SectionTag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The page that one student gets back. */
record FeedbackPage(Exam exam, String secret, Html html) {
    private static final Text QUESTION = new Text("Question {0}: {1}", "Question {0} : {1}");
    private static final Text SO_FAR = new Text("{0} so far", "{0} pour l’instant");
    private static final Text WAITS =
            new Text("A person has yet to look at this.", "Une personne doit encore l’examiner.");
    private static final Text BY_HAND = new Text("Marked by a person", "Corrigé par une personne");
    private static final Text COMMENT = new Text("Comment", "Commentaire");
    private static final Text UNUSED = new Text("Files that were not graded", "Fichiers non corrigés");
    private static final Text FILE = new Text("`{0}`: {1}", "`{0}` : {1}");
    private static final Text CHECK = new Text("{0}: {1}", "{0} : {1}");
    private static final int LONGEST_SUMMARY = 900;

    String of(Paper paper) {
        String title = html.say(exam.title());
        DomContent unused = html.section(
                "unused",
                UNUSED,
                ul(each(
                        paper.unused(),
                        stray -> li(html.message(
                                FILE.with(stray.file(), stray.reason().stopped()))))));
        return html.page(
                title + " · " + paper.student(),
                Styles.FEEDBACK,
                header(
                        h1(title),
                        p(paper.student()).withClass("muted"),
                        score(paper.score(), exam.points(), paper.status())),
                each(paper.grades(), grade -> question(paper, grade)),
                paper.unused().isEmpty() ? text("") : unused);
    }

    /** A few lines of plain text, for an LMS's column of comments. */
    String summary(Paper paper) {
        List<String> parts = new ArrayList<>(List.of(html.score(paper.score(), exam.points()) + "."));
        for (Grade grade : paper.grades()) {
            if (exam.entries().size() > 1) {
                String score = html.score(grade.score(), grade.marked().entry().points());
                parts.add(html.say(CHECK.with("Q" + grade.marked().entry().label(), score)) + ".");
            } else if (grade.manualScore().isEmpty()) {
                grade.marked().result().checks().stream()
                        .filter(check -> check.verdict() != Verdict.RIGHT)
                        .limit(1)
                        .forEach(check -> parts.add(html.say(CHECK.with(check.name(), check.message()))));
            }
            parts.add(grade.comment());
        }
        return StringUtils.abbreviate(StringUtils.normalizeSpace(String.join(" ", parts)), LONGEST_SUMMARY);
    }

    private DomContent question(Paper paper, Grade grade) {
        Exam.Entry entry = grade.marked().entry();
        SectionTag section = section().withClass("panel");
        if (exam.entries().size() > 1) {
            Text title = QUESTION.with(entry.label(), entry.exercise().title());
            section.with(header(h2(html.say(title)), score(grade.score(), entry.points(), grade.status())));
        }
        if (grade.manualScore().isPresent() || !grade.comment().isEmpty()) {
            Text who = grade.manualScore().isPresent() ? BY_HAND : COMMENT;
            section.with(div(b(html.say(who)), span(grade.comment()).withClass("message"))
                    .withClass("check needs-review"));
        }
        section.condWith(grade.status() != Status.GRADED, p(html.say(WAITS)).withClass("muted"));
        if (grade.marked().isAnswered()) {
            entry.taskFor(paper.variant(), paper.variant().isEmpty() ? "" : secret)
                    .listing()
                    .ifPresent(program -> section.with(pre(program)));
        }
        // Where a person has decided, the machine's points would only contradict them.
        List<Check> checks = grade.manualScore().isPresent()
                ? List.of()
                : grade.marked().result().checks();
        return section.with(new AnswerView(html).marked(grade.marked().answer(), checks));
    }

    private DomContent score(BigDecimal score, BigDecimal maxScore, Status status) {
        String shown = html.score(score, maxScore);
        Verdict verdict = status == Status.GRADED ? Verdict.on(score, maxScore) : Verdict.NEEDS_REVIEW;
        return strong(status == Status.GRADED ? shown : html.say(SO_FAR.with(shown)))
                .withClass("score " + Spelling.of(verdict));
    }
}
