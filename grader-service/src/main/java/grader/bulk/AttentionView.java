package grader.bulk;

import static j2html.TagCreator.b;
import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;
import static java.util.stream.Collectors.groupingBy;

import grader.exam.Exam;
import grader.grading.Status;
import grader.grading.kind.Criterion;
import grader.lang.source.Text;
import grader.report.AnswerView;
import grader.report.Html;
import j2html.tags.DomContent;
import j2html.tags.specialized.TdTag;
import j2html.tags.specialized.TrTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The first section of the report: what needs a person. */
record AttentionView(Html html, Outcome outcome) {
    private static final Text HEADING = new Text("What needs a person", "Ce qui demande une personne");
    private static final Text NOTHING =
            new Text("Nothing: every submission has its grade.", "Rien : chaque rendu a sa note.");
    private static final Text HOW = new Text(
            "Fill in the column `mark` of `{0}`, then run the same command again. Until then, these students have no grade in the LMS's file.",
            "Remplissez la colonne `mark` de `{0}`, puis relancez la même commande. D’ici là, ces étudiants n’ont pas de note dans le fichier pour le LMS.");
    private static final Text TO_MARK = new Text("Answers to mark", "Réponses à corriger");
    private static final Text RUBRIC = new Text("Rubric", "Barème");
    private static final Text READ = new Text("Read the answer", "Lire la réponse");
    private static final Text ELSEWHERE = new Text(
            "The answer is on the student's page in `feedback`.",
            "La réponse est sur la page de l’étudiant, dans `feedback`.");
    private static final Text STUDENT = new Text("Student", "Étudiant");
    private static final Text FILE = new Text("File", "Fichier");
    private static final Text WHY = new Text("Why", "Motif");
    private static final Text SO_FAR = new Text("So far", "Acquis");
    private static final Text ANSWER = new Text("Answer", "Réponse");
    private static final int MOST_OPEN = 12;
    private static final int MOST_LINES = 200;

    /** Past this many characters of answers, a page grows too slow to open; the feedback pages hold every answer. */
    private static final long ROOM_FOR_ANSWERS = 8_000_000;

    /** What a numbered line takes beside its text, counted in characters. */
    private static final int ROOM_FOR_LINE = 100;

    DomContent of(List<Listed> listed) {
        List<DomContent> parts = new ArrayList<>();
        if (outcome.count(Status.GRADED) < outcome.papers().size()) {
            parts.add(p(html.message(HOW.with(String.join("`, `", outcome.marksFiles())))));
        }
        for (int question = 0; question < outcome.exam().entries().size(); question++) {
            toMark(question).ifPresent(parts::add);
        }
        parts.addAll(lists(listed, true));
        return html.section(
                "attention",
                HEADING,
                parts.isEmpty() ? p(html.say(NOTHING)).withClass("check right") : div().with(parts));
    }

    /** A folded table for each heading that does, or does not, need a person. */
    List<DomContent> lists(List<Listed> listed, boolean needsPerson) {
        return listed.stream()
                .filter(item -> item.heading().needsPerson() == needsPerson)
                .collect(groupingBy(Listed::heading, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group ->
                        folded(group.getKey().text(), group.getValue().size(), needsPerson, table(group.getValue())))
                .toList();
    }

    private DomContent table(List<Listed> items) {
        boolean files = items.stream().anyMatch(item -> !item.what().isEmpty());
        List<TrTag> rows = items.stream()
                .map(item -> tr(td(item.student()))
                        .condWith(files, td(code(item.what())))
                        .with(td(html.message(item.reason().stopped()))))
                .toList();
        return html.table(files ? List.of(STUDENT, FILE, WHY) : List.of(STUDENT, WHY), rows);
    }

    private Optional<DomContent> toMark(int question) {
        Exam.Entry entry = outcome.exam().entries().get(question);
        List<Criterion> rubric = entry.taskFor("", "").rubric();
        List<DomContent> rows = new ArrayList<>();
        long room = ROOM_FOR_ANSWERS / outcome.exam().entries().size();
        for (Paper paper : outcome.papers()) {
            Grade grade = paper.grades().get(question);
            if (grade.status() != Status.GRADED) {
                String answer = grade.marked().answer().strip();
                long needed = answer.length()
                        + (ROOM_FOR_LINE * Math.min(answer.lines().count(), MOST_LINES));
                boolean fits = needed <= room;
                room -= fits ? needed : 0;
                rows.add(row(paper, grade, !rubric.isEmpty(), fits));
            }
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        boolean alone = outcome.exam().entries().size() == 1;
        Text title = alone
                ? TO_MARK
                : Text.join(
                        ". ", List.of(Text.of(entry.label()), entry.exercise().title()));
        DomContent criteria = div(
                        b(html.say(RUBRIC)),
                        ul(each(rubric, line -> li(b(html.number(line.points()) + " "), html.message(line.text())))))
                .withClass("check");
        DomContent table = html.table(List.of(STUDENT, SO_FAR, rubric.isEmpty() ? WHY : ANSWER), rows);
        return Optional.of(folded(title, rows.size(), alone, rubric.isEmpty() ? table : each(criteria, table)));
    }

    private DomContent row(Paper paper, Grade grade, boolean isEssay, boolean showsAnswer) {
        String answer = grade.marked().answer();
        TdTag last = td();
        if (isEssay && showsAnswer && !answer.isBlank()) {
            last.with(span(answer.strip()).withClass("message"));
        } else {
            last.with(html.message(grade.why()));
            if (showsAnswer && !answer.isBlank()) {
                int first = AnswerView.firstLine(answer);
                last.with(details(
                        summary(html.say(READ)),
                        new AnswerView(html).excerpt(answer, first, first + MOST_LINES, Set.of(), "")));
            } else if (!answer.isBlank()) {
                last.with(p(html.message(ELSEWHERE)).withClass("muted"));
            }
        }
        return tr(
                td(paper.student()),
                td(html.score(grade.score(), grade.marked().entry().points())).withClass("whole"),
                last);
    }

    private DomContent folded(Text title, int count, boolean mayOpen, DomContent content) {
        return details(
                        summary(
                                text(html.say(title)),
                                span(Integer.toString(count)).withClass("count")),
                        content)
                .condAttr(mayOpen && count <= MOST_OPEN, "open", "");
    }
}
