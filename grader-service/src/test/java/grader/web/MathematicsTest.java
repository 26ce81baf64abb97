package grader.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MathematicsTest {
    @Test
    void markdownLeavesAFormulaAlone() {
        Document page = render("Let $a_1 * b_2 * \\{c\\} < \\$1$, and $$x^2$$.");
        assertThat(page.select(".math").eachText()).containsExactly("a_1 * b_2 * \\{c\\} < \\$1", "x^2");
        assertThat(page.select(".displayed").text()).isEqualTo("x^2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "So\n$$\na\n+ b\n$$\nends",
                "So\n\n$$a +\nb\n$$\n\nends",
                "- So\n\n  $$\n  a\n  + b$$\n\nends",
                "So\n$$\na + b\n\nends"
            })
    void aDisplayedFormulaSpansLines(String markdown) {
        Document page = render(markdown);
        assertThat(page.select(".displayed").eachText()).containsExactly("a + b");
        assertThat(page.text()).isEqualTo("So a + b ends");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Put $a0 in $v0.",
                "Save $s0-$s7, $ra/$fp and 4($sp).",
                "add $t0,$t1,$8",
                "It costs $5 or $6",
                "`$a0` and `$x$`",
                "$a0 holds `x$`",
                "    lw $t0$",
                "$",
                "$$ alone"
            })
    void registersStayText(String markdown) {
        Document page = render(markdown);
        assertThat(page.select(".math")).isEmpty();
        assertThat(page.text()).isEqualTo(markdown.replace("`", "").strip());
    }

    @Test
    void aRegisterMayStandBeforeAFormula() {
        Document page = render("Leave in $v0 the value $n!$ <b>$<i>$");
        assertThat(page.select(".math").eachText()).containsExactly("n!", "<i>");
        assertThat(page.select("b, i")).isEmpty();
    }

    private static Document render(String markdown) {
        return Jsoup.parse(Markdown.toHtml(markdown));
    }
}
