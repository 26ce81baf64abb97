package grader.lang.source;

import java.util.List;
import java.util.StringJoiner;

/** Plain text in every {@link Tongue}, so that a stored verdict can be read in either. */
public record Text(String en, String fr) {
    /** Text that needs no translation, such as a name or a term. */
    public static Text of(String text) {
        return new Text(text, text);
    }

    public static Text join(String separator, List<Text> parts) {
        StringJoiner en = new StringJoiner(separator);
        StringJoiner fr = new StringJoiner(separator);
        for (Text part : parts) {
            en.add(part.en);
            fr.add(part.fr);
        }
        return new Text(en.toString(), fr.toString());
    }

    public String in(Tongue tongue) {
        return tongue == Tongue.FR ? fr : en;
    }

    /** This sentence, then another. */
    public Text then(Text next) {
        return join(" ", List.of(this, next));
    }

    /** This clause with a full stop, unless it is a question. */
    public Text stopped() {
        return new Text(en.endsWith("?") ? en : en + ".", fr.endsWith("?") ? fr : fr + ".");
    }

    /** Fills the holes {@code {0}} to {@code {9}}. What is filled in is never scanned for holes itself. */
    public Text with(Object... arguments) {
        return new Text(fill(Tongue.EN, arguments), fill(Tongue.FR, arguments));
    }

    private String fill(Tongue tongue, Object[] arguments) {
        String pattern = in(tongue);
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            if (pattern.startsWith("}", open + 2) && Character.isDigit(pattern.charAt(open + 1))) {
                Object argument = arguments[pattern.charAt(open + 1) - '0'];
                filled.append(pattern, copied, open);
                filled.append(argument instanceof Text text ? text.in(tongue) : argument);
                copied = open + 3;
            }
        }
        return filled.append(pattern, copied, pattern.length()).toString();
    }
}
