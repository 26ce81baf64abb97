package grader.submission;

import grader.catalog.Catalog;
import grader.grading.Exercise;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Finds the program that a submission is about: its author's variant, in the version that they answered. */
@Service
class Programs {
    private static final Logger LOG = LoggerFactory.getLogger(Programs.class);

    private final Catalog catalog;

    Programs(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The answer must stay readable even when its exercise is what made the grader fail. */
    Optional<String> of(Submission submission) {
        try {
            Exercise exercise = catalog.load(submission.exerciseVersion());
            return submission.course().taskFor(submission.author(), exercise).listing();
        } catch (RuntimeException fault) {
            LOG.warn("Cannot show the program of submission {}", submission.id(), fault);
            return Optional.empty();
        }
    }
}
