package grader.sitting;

import grader.account.Account;
import grader.course.Policy;
import grader.lang.source.Text;
import grader.text.Digest;
import grader.web.Refusal;
import jakarta.persistence.EntityManager;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Checks the code that an invigilator gives out. */
@Component
class AccessCodes {
    private static final Text MISSING = new Text("Type the access code.", "Saisissez le code d’accès.");
    private static final Text WRONG = new Text("This is not the access code.", "Ce n’est pas le code d’accès.");
    private static final Text PAUSED =
            new Text("Too many wrong codes. Try again in {0} s.", "Trop de codes erronés. Réessayez dans {0} s.");
    private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");

    private final EntityManager entities;

    AccessCodes(EntityManager entities) {
        this.entities = entities;
    }

    /** Call it under the student's lock. The refusal is not thrown, which would roll the count of tries back. */
    Optional<Refusal> check(Account student, Policy policy, String typed, Instant now) {
        String code = policy.accessCode();
        if (code == null || plain(code).isEmpty()) {
            return Optional.empty();
        }
        if (plain(typed).isEmpty()) {
            return Optional.of(new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, MISSING));
        }
        WrongCodes wrong = Optional.ofNullable(entities.find(WrongCodes.class, student.id()))
                .orElseGet(() -> new WrongCodes(student));
        Optional<Duration> pause = wrong.pauseLeft(now);
        if (pause.isPresent()) {
            return pause.map(left -> Refusal.tooSoon(PAUSED.with(left.toSeconds() + 1), left));
        }
        if (MessageDigest.isEqual(digest(code), digest(typed))) {
            return Optional.empty();
        }
        wrong.add(now);
        entities.persist(wrong);
        return Optional.of(new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, WRONG));
    }

    /** Digests have one length, so the time taken to compare them says nothing of the code's. */
    private static byte[] digest(String code) {
        return Digest.of(List.of(plain(code)));
    }

    private static String plain(String code) {
        String composed = Normalizer.normalize(code, Normalizer.Form.NFKC);
        return UNSEEN.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
