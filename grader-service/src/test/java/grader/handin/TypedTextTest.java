package grader.handin;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exam.AnswerFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TypedTextTest {
    static Stream<Arguments> pages() {
        return Stream.of(
                Arguments.of("<p>a -&gt; b</p>\n<p>&nbsp; c<br />\nd</p>", "a -> b\n  c\nd"),
                Arguments.of("<pre>a\n\n  b</pre><div><span>c</span> d</div>", "a\n\n  b\nc d"),
                Arguments.of("<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>", "a\n  b\nc"),
                Arguments.of("<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>", "a\tb\nc"),
                Arguments.of("<title>t</title><style>p {}</style>a\nb<script>c</script>", "a\nb"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void keepsLinesAndIndentation(String html, String text) {
        assertThat(TypedText.ofPage(AnswerFile.of("a.html", html)).text()).isEqualTo(text);
    }

    @Test
    void aPictureIsNoEmptyAnswer() {
        assertThat(TypedText.ofPage(AnswerFile.of("a.html", "<p><img src=a.png></p>"))
                        .problem())
                .isPresent();
    }
}
