package grader.grading.mips;

import grader.lang.source.Text;
import grader.mips.image.Message;

/** Carries the simulator's messages into results, since it does not depend on the languages' {@link Text}. */
public final class MipsTexts {
    private MipsTexts() {}

    public static Text of(Message message) {
        return new Text(message.en(), message.fr());
    }
}
