package grader.grading.mipsprogram;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.source.Text;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static String between(String expected, String actual, Comparison comparison) {
        return Difference.between(Printed.ofText(expected), Printed.ofText(actual), comparison)
                .map(Text::en)
                .orElse("same");
    }

    @Test
    void onlyTrailingWhiteSpaceIsForgiven() {
        assertThat(between("a\n\nb\n", "a \t\r\n \rb \n\n", Comparison.LENIENT)).isEqualTo("same");
        assertThat(between("a b", " a  b", Comparison.LENIENT)).endsWith("should be `a b`, but is `␣a␣␣b`.");
        assertThat(between("a", "\na", Comparison.LENIENT)).endsWith("should be `a`, but is empty.");
        assertThat(between("a", "a\0", Comparison.LENIENT)).endsWith("but is `a\\x00`.");
    }

    @Test
    void anExactComparisonShowsTheLineEnding() {
        assertThat(between("a\n", "a\n", Comparison.EXACT)).isEqualTo("same");
        assertThat(between("a\n", "a", Comparison.EXACT)).endsWith("should be `a\\n`, but is `a`.");
        assertThat(between("a\n", "a \r\n", Comparison.EXACT)).endsWith("but is `a␣\\r\\n`.");
    }

    @Test
    void tellsOfLinesTooFewOrTooMany() {
        assertThat(between("1\n2", "", Comparison.LENIENT)).startsWith("The program prints nothing");
        assertThat(between("1\n2", "1\n", Comparison.LENIENT))
                .isEqualTo("The output stops after line 1; the next should be `2`.");
        assertThat(between("1", "1\n2", Comparison.LENIENT))
                .isEqualTo("The output should have no line 2, but has `2`.");
    }

    @Test
    void aLongLineIsCutAroundTheDifference() {
        String padding = "x".repeat(5000);
        assertThat(between(padding + "1" + padding, padding + "2" + padding, Comparison.LENIENT))
                .hasSizeLessThan(300)
                .contains("`…x", "x1x", "x2x", "x…` (cut from 10001 characters)");
    }

    @Test
    void bytesThatAreNotTextStillDiffer() {
        assertThat(Difference.between(Printed.of(new byte[] {-1}), Printed.of(new byte[] {-2}), Comparison.LENIENT))
                .isPresent();
    }
}
