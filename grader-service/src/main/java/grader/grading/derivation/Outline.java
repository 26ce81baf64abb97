package grader.grading.derivation;

import grader.lang.source.Fault;
import java.util.Comparator;
import java.util.List;

/**
 * The trees of an answer.
 *
 * @param unread a fault for each line that is no part of them, and may have been meant to be
 * @param formal those of them whose line looks like a judgement or a definition, and not like a sentence
 */
record Outline(List<Line> roots, List<Fault> unread, List<Fault> formal, Addresses addresses) {
    List<Line> lines() {
        return roots.stream()
                .flatMap(root -> root.all().stream())
                .sorted(Comparator.comparingInt(Line::number))
                .toList();
    }
}
