package grader.handin;

import grader.exam.AnswerFile;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blackboard's receipt for an attempt, which holds any text that the student typed. */
final class Receipt {
    static final String NAME = "receipt.txt";

    private static final Pattern USERNAME = Pattern.compile("\\s*+[^\\n(]{0,200}\\(([^()\\s]+)\\)\\h*+\\R");
    private static final Pattern FIELD =
            Pattern.compile("(?im)^(?:submission field|champ d\\S+ ?\\p{L}+|zone d\\S+ ?\\p{L}+)\\h*+:");
    private static final Pattern COMMENTS = Pattern.compile("(?m)^Comment(?:s|aires)\\h*+:");
    private static final Pattern FILES = Pattern.compile("(?m)^(?:Files|Fichiers)\\h*+:");
    private static final Pattern NOTHING_TYPED =
            Pattern.compile("(?i)(?:there is no student submission|il n.(?:y a|existe) (?:pas|aucun)|aucune? ).*");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(?:p|div|pre|br|span)[ />]");

    private Receipt() {}

    /** From its first line, as in {@code Name: Ann Example (aexample)}. */
    static Optional<String> username(String receipt) {
        Matcher first = USERNAME.matcher(receipt);
        return first.lookingAt() ? Optional.of(first.group(1)) : Optional.empty();
    }

    /** Empty if nothing was typed. A receipt of an unknown form is kept whole, so that no answer in it is lost. */
    static AnswerFile typedText(AnswerFile receipt) {
        String text = receipt.text();
        Matcher field = FIELD.matcher(text);
        if (!field.find()) {
            return receipt.named(NAME);
        }
        String rest = text.substring(field.end());
        int end = lastStart(COMMENTS, rest).or(() -> lastStart(FILES, rest)).orElse(rest.length());
        String typed = rest.substring(0, end).replaceFirst("^\\h*+\\R?", "").stripTrailing();
        if (NOTHING_TYPED.matcher(typed.strip()).matches()) {
            return AnswerFile.of(NAME, "");
        }
        AnswerFile answer = AnswerFile.of(NAME, typed);
        return MARKUP.matcher(typed).find() ? TypedText.ofPage(answer) : answer;
    }

    private static Optional<Integer> lastStart(Pattern heading, String text) {
        return heading.matcher(text).results().map(MatchResult::start).reduce((earlier, later) -> later);
    }
}
