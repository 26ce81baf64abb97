package grader.bulk;

import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.header;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import grader.report.Analysis;
import grader.report.Html;
import grader.report.Styles;
import grader.text.Spelling;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The instructor's report. */
record ReportPage(Html html, Outcome outcome) {
    private static final Text SOURCE = new Text("Submissions: {0}. Read as: {1}.", "Rendus : {0}. Format : {1}.");
    private static final Text GRADED = new Text("Graded: {0}", "Notés : {0}");
    private static final Text REVIEW = new Text("To review: {0}", "À examiner : {0}");
    private static final Text UNREADABLE = new Text("Unreadable: {0}", "Illisibles : {0}");
    private static final Text STUDENTS = new Text("Students", "Étudiants");
    private static final Text ALL = new Text("Every student's scores", "Notes de chaque étudiant");
    private static final Text STUDENT = new Text("Student", "Étudiant");
    private static final Text SCORE = new Text("Score", "Note");
    private static final Text FILE = new Text("File", "Fichier");

    String render(List<Listed> listed) {
        AttentionView attention = new AttentionView(html, outcome);
        String title = html.say(outcome.exam().title());
        Text source =
                SOURCE.with(outcome.papers().size(), outcome.download().origin().description());
        DomContent counts = div(
                        count(GRADED, Status.GRADED, Verdict.RIGHT),
                        count(REVIEW, Status.NEEDS_REVIEW, Verdict.NEEDS_REVIEW),
                        count(UNREADABLE, Status.UNREADABLE, Verdict.UNREADABLE))
                .withClass("counts");
        return html.page(
                title,
                Styles.REPORT,
                header(
                        h1(title),
                        p(html.message(outcome.importFile().map(source::then).orElse(source)))
                                .withClass("muted"),
                        counts),
                attention.of(listed),
                new Analysis(html).of(outcome.results()),
                html.section(
                        "students",
                        STUDENTS,
                        details(summary(html.say(ALL)), students()),
                        div().with(attention.lists(listed, false))));
    }

    private DomContent count(Text label, Status status, Verdict look) {
        long count = outcome.count(status);
        return count == 0 ? text("") : strong(html.say(label.with(count))).withClass("score " + Spelling.of(look));
    }

    private DomContent students() {
        boolean several = outcome.exam().entries().size() > 1;
        List<Text> headings = new ArrayList<>(List.of(STUDENT, SCORE));
        outcome.exam().entries().forEach(entry -> headings.add(several ? Text.of(entry.label()) : FILE));
        List<DomContent> rows = new ArrayList<>();
        for (Paper paper : outcome.papers()) {
            rows.add(tr(td(paper.student()), cell(paper.score(), paper.status()))
                    .with(paper.grades().stream()
                            .map(grade -> several
                                    ? cell(grade.score(), grade.status())
                                    : td(code(grade.marked().file())))));
        }
        return html.table(headings, rows);
    }

    private DomContent cell(BigDecimal score, Status status) {
        return status == Status.GRADED
                ? td(html.number(score))
                : td(html.number(score) + "\u00A0?").withClass("pending needs-review");
    }
}
