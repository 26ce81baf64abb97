package grader.web;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.report.Html;
import grader.text.Spelling;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.web.util.HtmlUtils;

/** Shows values in the reader's tongue. Templates know it as {@code display}; only its HTML may go unescaped. */
public record Display(Tongue tongue) {
    private static final Pattern TERM = Pattern.compile("`([^`]++)`");

    public String text(Text text) {
        return text.in(tongue);
    }

    public String markdownHtml(Text markdown) {
        return Markdown.toHtml(markdown.in(tongue));
    }

    /** A message may quote a student, so it is not Markdown: only the backticks around terms mean anything. */
    public String messageHtml(Text message) {
        return messageHtml(message.in(tongue));
    }

    public String messageHtml(String message) {
        String escaped = HtmlUtils.htmlEscape(message, "UTF-8");
        return TERM.matcher(escaped).replaceAll("<code>$1</code>");
    }

    public String imageSource(String svg) {
        return Html.imageSource(svg);
    }

    public String number(BigDecimal number) {
        return new Html(tongue).number(number);
    }

    public String score(BigDecimal score, BigDecimal maxScore) {
        return new Html(tongue).score(score, maxScore);
    }

    /** With the zone's name, since the reader may be in another. */
    public String time(Instant time, ZoneId zone) {
        Locale locale = tongue == Tongue.FR ? Locale.FRENCH : Locale.ENGLISH;
        return DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss VV", locale).format(time.atZone(zone));
    }

    /** Browsers drop the first newline of a text area, so it must not be the student's. */
    public String textArea(String typed) {
        return "\n" + typed;
    }

    /** The style for a constant, such as {@code needs-review}. */
    public String style(Enum<?> constant) {
        return Spelling.of(constant);
    }
}
