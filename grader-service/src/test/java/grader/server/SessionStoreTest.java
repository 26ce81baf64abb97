package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;

class SessionStoreTest {
    @Test
    void requestsThatOverlapMayAddTheSameAttribute() {
        addAtOnce(TestService.bean(JdbcIndexedSessionRepository.class));
    }

    private static <S extends Session> void addAtOnce(SessionRepository<S> sessions) {
        S session = sessions.createSession();
        sessions.save(session);
        List<S> requests = Stream.generate(() -> sessions.findById(session.getId()))
                .limit(8)
                .toList();

        requests.parallelStream().forEach(request -> {
            request.setAttribute("token", "secret");
            sessions.save(request);
        });

        assertThat(sessions.findById(session.getId()).<String>getAttribute("token"))
                .isEqualTo("secret");
    }
}
