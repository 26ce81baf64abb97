package grader.grading.witness;

import grader.lang.program.Behaviour;
import grader.lang.program.Language;
import grader.lang.program.Strategy;
import grader.lang.source.Limits;
import grader.lang.source.Text;

/**
 * One way to run a text.
 *
 * @param name as in "by value"
 */
record Semantics(Text name, Language language, Strategy strategy) {
    Behaviour observe(String text) {
        return language.parse(text).observe(strategy, Limits.GRADING);
    }
}
