package grader.web;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class DisplayTest {
    private final Display display = new Display(Tongue.FR);

    @Test
    void aMessageHasCodeAndNoOtherMarkup() {
        assertThat(display.messageHtml(Text.of("`a < $1` is *not* <b>`")))
                .isEqualTo("<code>a &lt; $1</code> is *not* &lt;b&gt;`");
    }

    @Test
    void markdownCannotCarryHtmlOrAScriptLink() {
        assertThat(display.markdownHtml(Text.of("*a* <b onclick=x>b</b> [c](javascript:x)")))
                .contains("<em>a</em>", "&lt;b onclick")
                .doesNotContain("<b", "javascript:");
    }

    @Test
    void scoresKeepEveryDigitAndNoMore() {
        assertThat(display.score(new BigDecimal("1.6670"), new BigDecimal("10.00")))
                .isEqualTo("1,667 / 10");
    }
}
