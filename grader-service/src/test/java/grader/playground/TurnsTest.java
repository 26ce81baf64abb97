package grader.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.web.Refusal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void runsPastTheBoundAreRefusedAndEveryTurnIsGivenBack() {
        for (int mostWaiting : List.of(0, 1)) {
            Turns turns = new Turns(2, mostWaiting, Duration.ZERO);
            assertThatThrownBy(() -> turns.take(1, () -> turns.take(2, () -> turns.take(3, () -> "third"))))
                    .isInstanceOf(Refusal.class);
            assertThat(turns.take(3, () -> turns.take(1, () -> "second"))).isEqualTo("second");
        }
    }
}
