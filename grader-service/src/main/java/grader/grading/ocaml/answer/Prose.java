package grader.grading.ocaml.answer;

import grader.lang.source.Pasted;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Takes away what people put around OCaml. Lines keep their numbers. */
final class Prose {
    private static final Pattern FENCE = Pattern.compile("\\s*+(```|~~~)\\s*+[\\w-]*+\\s*+");
    private static final Pattern PHRASE = Pattern.compile("\\s*+(let|and|type|exception|module|open)\\s");
    private static final Pattern PROMPT = Pattern.compile("^(\\s*+)#(?= ++(let|type|exception|module|open)\\s)");

    /** A signature copied from the question, a toplevel's reply, a heading or a rule. */
    private static final Pattern ECHO = Pattern.compile("(val\\s++)?[\\w'-]++\\s*+:\\s|#|---|===|//");

    private static final Pattern WORDS = Pattern.compile(
            "\\s*+(\\p{Lu}[\\p{L}']*+[,:]?\\s++[\\p{L}\\d:`]|[\\p{L}']++,?\\s++[\\p{L}']++,?\\s++\\p{L})"
                    + "|\\p{Lu}[\\p{L}\\d]*+\\s*+[.:]\\s*+$|\\(?\\w{1,2}[.)](\\s|$)|[*-]++\\s*+\\p{L}|`");
    /** A lone word or mark, such as "CQFD" or "?". */
    private static final Pattern SIGN_OFF = Pattern.compile("(\\p{Lu}\\p{L}*+|[?.!_*]++)\\s*+");

    private static final Pattern CODE = Pattern.compile(
            "^\\s*+(if|then|else|match|with|fun|function|in|for|while|do|done|begin|end|try|when)\\b|->|;\\s*+$|\\bin\\s*+$");

    /** Words and punctuation alone, such as "avec", "and finally:" or "Q.E.D.", which code may also be. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?:done|end|in|else|begin|do)\\b)\\p{L}[\\p{L}\\s',.:!?]*+");

    private static final Pattern ELISION = Pattern.compile(
            "(?iU)\\b(idem|ditto|etc|de même|pareil|analogue|similaire|similar|similarly|likewise|same (for|as|way))\\b|\\.\\.\\.|…");

    private static final Pattern CASE = Pattern.compile("\\s*+\\|.*->");

    /** How readily a line is taken for a sentence. */
    enum Guess {
        CAUTIOUS,
        BOLD
    }

    private Prose() {}

    static boolean elides(String text) {
        return ELISION.matcher(text).find();
    }

    /** What the fences of Markdown hold, or the whole text when it has none. */
    static String unfenced(String text) {
        List<String> lines = Pasted.lines(Pasted.plain(text));
        boolean paired = lines.stream().filter(FENCE.asMatchPredicate()).count() >= 2;
        boolean inside = false;
        boolean inCode = false;
        List<String> kept = new ArrayList<>();
        for (String line : lines) {
            boolean fence = FENCE.matcher(line).matches();
            inside ^= fence;
            // A definition may have been left outside the fences.
            inCode = !fence && (inCode || PHRASE.matcher(line).lookingAt());
            boolean wanted = !fence && (inside || inCode || !paired);
            kept.add(wanted ? PROMPT.matcher(line).replaceFirst("$1 ") : "");
        }
        return String.join("\n", kept);
    }

    /** The text less each run of lines from what looks like a sentence up to the next definition or case. It is a guess. */
    static String withoutSentences(String text, Guess guess) {
        String code = Masking.code(text);
        StringBuilder kept = new StringBuilder(Masking.withoutComments(text));
        boolean inProse = true;
        boolean afterBlank = true;
        boolean defined = false;
        int start = 0;
        for (String line : code.lines().toList()) {
            boolean apart = afterBlank || !line.startsWith(" ");
            boolean plain = guess == Guess.BOLD && PLAIN.matcher(line).matches();
            // A remark between two cases must not take the later ones with it.
            boolean resumes = PHRASE.matcher(line).lookingAt()
                    || (defined && CASE.matcher(line).lookingAt());
            inProse = plain || (!resumes && (inProse || (apart && isSentence(line))));
            defined |= !inProse;
            if (inProse) {
                Masking.blank(kept, start, start + line.length());
            }
            afterBlank = line.isBlank();
            start += line.length() + 1;
        }
        return kept.toString();
    }

    private static boolean isSentence(String line) {
        return ECHO.matcher(line).lookingAt()
                || SIGN_OFF.matcher(line).matches()
                || (WORDS.matcher(line).lookingAt()
                        && (line.stripTrailing().endsWith(".")
                                || !CODE.matcher(line).find()));
    }
}
