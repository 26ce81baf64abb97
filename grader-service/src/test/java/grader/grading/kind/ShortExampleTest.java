package grader.grading.kind;

import static org.assertj.core.api.Assertions.assertThatCode;

import grader.lang.program.Language;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.language.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortExampleTest {
    @ParameterizedTest
    @ValueSource(strings = {"sign", "lazy", "aps", "pcf", "expr", "vm", "ml"})
    void eachLanguagesExampleIsAProgram(String name) {
        Language language = Languages.byName().get(name);
        String example = ShortExample.after(Text.of(""), language).en().split("```", -1)[1];
        assertThatCode(() -> language.parse(example).checkTypes(new Budget(Limits.GRADING)))
                .doesNotThrowAnyException();
    }
}
