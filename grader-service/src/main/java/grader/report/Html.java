package grader.report;

import static j2html.TagCreator.body;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.span;
import static j2html.TagCreator.style;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;
import static java.nio.charset.StandardCharsets.UTF_8;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.text.Spelling;
import j2html.TagCreator;
import j2html.tags.DomContent;
import j2html.tags.specialized.SpanTag;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;

/** Builds the parts of a page in one tongue. Every text is escaped on its way in. */
public record Html(Tongue tongue) {
    /** Even markup that slipped through could run and fetch nothing. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    public String say(Text text) {
        return text.in(tongue);
    }

    /** A message may quote a student, so only the backticks around terms mean anything. */
    public DomContent message(Text message) {
        String[] parts = say(message).split("`", -1);
        SpanTag span = span().withClass("message");
        for (int i = 0; i < parts.length; i++) {
            boolean unclosed = i % 2 == 1 && i == parts.length - 1;
            span.with(i % 2 == 0 || unclosed ? text((unclosed ? "`" : "") + parts[i]) : code(parts[i]));
        }
        return span;
    }

    /** Every digit is kept: a score is never rounded for show. */
    public String number(BigDecimal number) {
        String plain = number.stripTrailingZeros().toPlainString();
        return tongue == Tongue.FR ? plain.replace('.', ',') : plain;
    }

    public String score(BigDecimal score, BigDecimal maxScore) {
        return number(score) + " / " + number(maxScore);
    }

    /** The source of an image. A browser runs and fetches nothing for an SVG document that is shown as one. */
    public static String imageSource(String svg) {
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    }

    public String percent(long part, long whole) {
        return whole == 0 ? "–" : Math.round(100.0 * part / whole) + (tongue == Tongue.FR ? "\u202F%" : "%");
    }

    public DomContent section(String id, Text heading, DomContent... content) {
        return TagCreator.section(h2(say(heading)))
                .withId(id)
                .withClass("panel")
                .with(content);
    }

    public DomContent table(List<Text> headings, List<? extends DomContent> rows) {
        DomContent head = thead(tr(each(headings, heading -> th(say(heading)).attr("scope", "col"))));
        return div(TagCreator.table(head, tbody().with(rows)))
                .withClass("scrolls")
                .attr("tabindex", 0);
    }

    /**
     * A whole document that needs no other file.
     *
     * @param css CSS of our own, never a user's
     */
    public String page(String name, String css, DomContent... content) {
        DomContent head = head(
                meta().withCharset("utf-8"),
                meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                title(name),
                style(rawHtml(css)));
        return "<!DOCTYPE html>\n"
                + html(head, body(main(content).withClass("report")))
                        .withLang(Spelling.of(tongue))
                        .render() + "\n";
    }
}
