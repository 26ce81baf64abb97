package grader.mips.image;

import java.util.Locale;

/** Plain text in English and French. Code stands between backticks. */
public record Message(String en, String fr) {
    /** Fills each {@code %s}, or {@code %1$s} and so on. An argument may be a message itself. */
    public Message with(Object... arguments) {
        Object[] english = arguments.clone();
        Object[] french = arguments.clone();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Message message) {
                english[i] = message.en;
                french[i] = message.fr;
            }
        }
        return new Message(String.format(Locale.ROOT, en, english), String.format(Locale.ROOT, fr, french));
    }
}
