package grader.exam;

import grader.lang.source.Pasted;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * A line that may start the answer to a question, such as "Question 9", "## Q9." or "(* Exercice 9 *)".
 *
 * @param opening what stands before the number
 * @param last the last question of several that it names, and otherwise its label
 * @param range whether it also names the questions between those two
 * @param rest what follows on the line
 */
record Heading(String opening, String label, String last, boolean range, String rest, Strength strength) {
    /** How little else the line could be. */
    enum Strength {
        /** A number alone, as in "9.", which may also number a step or a remark. */
        NUMBER,
        /** A sentence could start so, as in "question 3 shows". */
        MENTION,
        CERTAIN
    }

    private static final int LONGEST_START = 200;
    private static final String OPEN = "(?<open>(?:[#*=_/;%>\\[(\\s-])*+)";
    private static final String NUMBER = "0?(?<label>\\d{1,3}(?:\\.\\d{1,2})?(?:[a-z](?![\\p{L}\\d]))?)(?![\\p{L}\\d])";
    private static final Pattern WORDED = Pattern.compile(
            OPEN + "(?<word>\\p{L}++)(?: (?:à la |to )?(?:question|Q))?[\\s._#-]*+(?:n[°o]\\s*)?" + NUMBER);
    private static final Pattern NUMBERED =
            Pattern.compile("(?<open>#++\\s*+|\\*\\*)?" + NUMBER + "(?=[.)/](?:\\s|\\*|$)|\\s*$)");
    private static final Pattern CLOSE = Pattern.compile(
            "(?i)(?:\\s*+(?:\\((?:suite|continued|cont\\.?|[\\d.,]+ ?(?:points?|pts?))\\)|[*#=_]++[)/]?|--++|[-:.)\\]](?!\\d|>)))*+");
    private static final Pattern OTHERS = Pattern.compile(
            "(?i)(?<list>(?:\\s*+,\\s*+\\d{1,3}(?=\\s*+(?:,|et|and|&)))*+)\\s*+(?:et|and|&|(?<range>à|to|-)|(?<comma>,))\\s*+(?:question\\s*+|q)?(?<last>\\d{1,3}[a-z]?)(?![\\p{L}\\d])");
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:\\(\\*|/\\*|//)");
    private static final Pattern EXERCISE = Pattern.compile("(?i)\\P{L}*+ex");
    private static final Set<String> SHORT_WORDS = Set.of("q", "qu", "quest", "ex", "exo");
    private static final List<String> WORDS =
            List.of("question", "exercise", "exercice", "answer", "réponse", "reponse");

    static Optional<Heading> of(String line) {
        String plain = Pasted.plain(line.length() > LONGEST_START ? line.substring(0, LONGEST_START) : line);
        Matcher worded = WORDED.matcher(plain);
        if (worded.lookingAt() && isHeadingWord(worded.group("word"))) {
            return Optional.of(worded(line, plain, worded));
        }
        Matcher numbered = NUMBERED.matcher(plain);
        if (numbered.lookingAt()
                && (numbered.group("open") != null
                        || !plain.substring(numbered.end()).isBlank())) {
            String label = numbered.group("label");
            return Optional.of(
                    new Heading("", label, label, false, rest(line, plain, numbered.end()), Strength.NUMBER));
        }
        return Optional.empty();
    }

    /** The questions that it names, of those of the exam or not. */
    List<String> labels(List<String> all) {
        int from = all.indexOf(label);
        int to = all.indexOf(last);
        return range && from >= 0 && from < to
                ? all.subList(from, to + 1)
                : Stream.of(label, last).distinct().toList();
    }

    boolean isComment() {
        return COMMENT.matcher(opening).lookingAt();
    }

    /** Whether its word is "Exercise", which may also name a part of the exam. */
    boolean saysExercise() {
        return EXERCISE.matcher(opening).lookingAt();
    }

    private static Heading worded(String line, String plain, Matcher match) {
        String label = match.group("label");
        Matcher others = OTHERS.matcher(plain).region(match.end(), plain.length());
        // "Question 18, 3" and "Question 18 - 3" give an answer.
        boolean plural = match.group("word").toLowerCase(Locale.ROOT).endsWith("s");
        boolean several =
                others.lookingAt() && (plural || (others.group("range") == null && others.group("comma") == null));
        int end = several ? others.end() : match.end();
        String rest = rest(line, plain, end);
        if (match.group("open").contains("(*") && !rest.contains("(*")) {
            rest = rest.replace("*)", "");
        }
        String after = plain.substring(end).strip();
        boolean capital = Character.isUpperCase(match.group("word").charAt(0));
        boolean decorated = !match.group("open").isBlank();
        boolean setOff = after.isEmpty() || after.startsWith(":");
        boolean certain = capital ? decorated || setOff || rest.isBlank() : decorated && (setOff || rest.isBlank());
        return new Heading(
                plain.substring(0, match.end("word")),
                label,
                several ? others.group("last") : label,
                several
                        && (others.group("range") != null
                                || !others.group("list").isEmpty()),
                rest,
                certain ? Strength.CERTAIN : Strength.MENTION);
    }

    private static String rest(String line, String plain, int from) {
        Matcher close = CLOSE.matcher(plain).region(from, plain.length());
        int start = close.lookingAt() ? close.end() : from;
        return plain.substring(start) + line.substring(Math.min(line.length(), LONGEST_START));
    }

    /** A slip of the pen in the word must not hide an answer inside the one before. */
    private static boolean isHeadingWord(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = new LevenshteinDistance(lower.length() >= "question".length() - 1 ? 2 : 0);
        return SHORT_WORDS.contains(lower) || WORDS.stream().anyMatch(known -> distance.apply(lower, known) >= 0);
    }
}
