package grader.report;

import static j2html.TagCreator.b;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.i;
import static j2html.TagCreator.img;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static java.util.stream.Collectors.joining;

import grader.grading.Check;
import grader.grading.kind.Verdict;
import grader.lang.source.Excerpt;
import grader.lang.source.Pasted;
import grader.lang.source.Text;
import grader.text.Spelling;
import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Shows answers with their lines numbered. */
public record AnswerView(Html html) {
    private static final int LONGEST_LINE = 400;

    /** A page of many more would fill the heap. */
    private static final int MOST_LINES = 5000;

    private static final Text CUT = new Text(
                    "Only the first {0} lines are shown.", "Seules les {0} premières lignes sont montrées.")
            .with(MOST_LINES);

    /** The whole answer, each check below the line that it is about, and then the other checks. */
    public DomContent marked(String answer, List<Check> checks) {
        int last = firstLine(answer) + MOST_LINES - 1;
        boolean cut = answer.lines().count() > last;
        Feedback feedback = Feedback.on(cut ? answer.lines().limit(last).collect(joining("\n")) : answer, checks);
        DivTag lines = div().withClass("listing");
        // An answer that was cut out of a script starts with as many blank lines as came before it.
        feedback.lines().stream()
                .dropWhile(line -> line.text().isBlank() && line.checks().isEmpty())
                .forEach(line -> {
                    Verdict verdict = line.verdict();
                    lines.with(line(line.number(), line.text(), verdict == null ? "" : Spelling.of(verdict)));
                    line.checks().forEach(check -> lines.with(check(check)));
                });
        return div().condWith(!answer.isBlank(), lines)
                .condWith(cut, p(html.say(CUT)).withClass("muted"))
                .with(feedback.general().stream().map(this::check));
    }

    /** Some lines of an answer, counted from 1, of which some stand out in a style. */
    public DomContent excerpt(String answer, int first, int last, Set<Integer> shown, String style) {
        List<String> lines = Pasted.lines(answer);
        return div().withClass("listing")
                .with(IntStream.rangeClosed(Math.max(1, first), Math.min(last, lines.size()))
                        .dropWhile(number -> lines.get(number - 1).isBlank())
                        .mapToObj(number ->
                                line(number, shortened(lines.get(number - 1)), shown.contains(number) ? style : "")));
    }

    /** The number of the first line that is not blank. */
    public static int firstLine(String answer) {
        return (int) Pasted.lines(answer).stream().takeWhile(String::isBlank).count() + 1;
    }

    public DomContent check(Check check) {
        String points = check.maxScore().signum() == 0 ? "" : html.score(check.score(), check.maxScore());
        DivTag shown = div(b(html.message(check.name())), small(points), html.message(check.message()))
                .withClass("check " + Spelling.of(check.verdict()));
        String picture = check.picture();
        if (picture != null) {
            shown.with(img().withSrc(Html.imageSource(picture)).withAlt(html.say(check.name())));
        }
        return shown;
    }

    private static DomContent line(int number, String text, String style) {
        return div(i(Integer.toString(number)), code(text)).withClass(style.isEmpty() ? "line" : "line " + style);
    }

    private static String shortened(String line) {
        return line.length() > LONGEST_LINE ? Excerpt.of(line) : line;
    }
}
