package grader.handin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Jan 31, 2030 926 PM           | 2030-01-31T21:26
            Feb 1, 2030 1205 AM           | 2030-02-01T00:05
            Feb 1, 2030 1205 PM           | 2030-02-01T12:05
            31 janv. 2030 21 h 26         | 2030-01-31T21:26
            mardi 5 février 2030, 09:26   | 2030-02-05T09:26
            2 August, 2030 926 p.m.       | 2030-08-02T21:26
            2030-01-31-23-59-07           | 2030-01-31T23:59:07
            2030/01/31 9:26:05 PM GMT+1   | 2030-01-31T21:26:05
            2030-01-31T09:26:05.123Z      | 2030-01-31T09:26:05
            02/03/2030 10:00              | 2030-03-02T10:00
            47514.75                      | 2030-01-31T18:00
            """)
    void reads(String written, LocalDateTime time) {
        assertThat(Times.parse(written, Times.Order.DAY_FIRST)).contains(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "yesterday", "01/31/2030", "Jan 31, 2030 2599"})
    void guessesNothing(String written) {
        assertThat(Times.parse(written, Times.Order.DAY_FIRST)).isEmpty();
    }
}
