package grader.signin;

import static grader.signin.Guesses.Outcome.RIGHT;
import static grader.signin.Guesses.Outcome.TOO_SOON;
import static grader.signin.Guesses.Outcome.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Secrets;
import grader.course.Role;
import grader.server.FormClient;
import grader.server.People;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.simple.JdbcClient;

@ExtendWith(TestClock.class)
class GuessesTest {
    private final Instant start = Instant.now();
    private final String username = People.newUsername();
    private final Origin origin = elsewhere();

    @Test
    void theWaitGrowsButNeverPassesAMinute() {
        IntStream.range(0, 5)
                .forEach(unused ->
                        assertThat(attempt(0, username, origin, false)).isEqualTo(WRONG));
        int now = 0;
        for (int wait : List.of(5, 10, 20, 40, 60, 60)) {
            now += wait;
            assertThat(attempt(now - 1, username.toUpperCase(Locale.ROOT), origin, true))
                    .isEqualTo(TOO_SOON);
            assertThat(attempt(now + 1, username, origin, false)).isEqualTo(WRONG);
            now++;
        }
        assertThat(attempt(now + 61, username, origin, true)).isEqualTo(RIGHT);
    }

    @Test
    void guessesSentTogetherAreAllCounted() {
        List<Guesses.Outcome> outcomes = IntStream.range(0, 30)
                .parallel()
                .mapToObj(unused -> attempt(0, username, origin, false))
                .toList();

        assertThat(outcomes).filteredOn(WRONG::equals).hasSize(5);
    }

    @Test
    void guessesFromManyPlacesAreSlowedButTheOwnerGetsIn() {
        IntStream.range(0, 20).forEach(unused -> attempt(0, username, elsewhere(), false));

        assertThat(attempt(0, username, origin, false)).isEqualTo(WRONG);
        assertThat(attempt(0, username, origin, false)).isEqualTo(TOO_SOON);
        assertThat(attempt(0, username, elsewhere(), true)).isEqualTo(RIGHT);
    }

    @Test
    void guessesAtManyAccountsFromOnePlaceAreSlowed() {
        IntStream.range(0, 100).forEach(unused -> attempt(0, People.newUsername(), origin, false));

        assertThat(attempt(0, username, origin, true)).isEqualTo(TOO_SOON);
        assertThat(attempt(6, username, origin, true)).isEqualTo(RIGHT);
    }

    @Test
    void aNeighbourAtTheSameAddressShutsOutNeitherAKnownBrowserNorALink() {
        TestCourse course = new TestCourse();
        TestCourse.Member student = course.enrol(Role.STUDENT);
        FormClient known = student.signedIn();
        known.send(known.get("/"), ".account form", Map.of());
        Origin here = new Origin("127.0.0.1", "");
        IntStream.range(0, 12).forEach(guess -> attempt((guess - 11) * 61, student.username(), here, false));

        Reply slowed = new FormClient(TestService.url()).signIn(student.username(), student.password());
        known.signIn(student.username(), student.password());

        assertThat(slowed.html().select(".notice").text()).startsWith("Too many wrong passwords");
        assertThat(People.signedInAs(known)).isEqualTo(student.username());
        Reply link = course.enrol(Role.INSTRUCTOR)
                .rest()
                .send("POST", People.route(course, student.username()) + "/link", "");
        assertThat(People.signedInAs(People.enter(link.at("/path")))).isEqualTo(student.username());
    }

    private Guesses.Outcome attempt(int second, String name, Origin from, boolean right) {
        Clock clock = Clock.fixed(start.plusSeconds(second), ZoneOffset.UTC);
        return new Guesses(new GuessCounts(TestService.bean(JdbcClient.class), clock), clock)
                .attempt(name, from, () -> right);
    }

    private static Origin elsewhere() {
        return new Origin(Secrets.password(), "");
    }
}
