package grader.mips.isa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegisterTest {
    @ParameterizedTest
    @CsvSource({"$zero,0", "$v0,2", "$a0,4", "$t0,8", "$s0,16", "$t8,24", "$sp,29", "$s8,30", "$ra,31", "$17,17"})
    void readsNamesAndNumbers(String spelling, int number) {
        assertThat(Register.named(spelling).map(Register::number)).contains(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$T0", "$32", "t0", "$"})
    void refusesOtherSpellings(String spelling) {
        assertThat(Register.named(spelling)).isEmpty();
    }
}
