package grader.grading.choice;

import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import grader.lang.source.Tongue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads which options a student picked: a list of letters, or on each line an option's letter or text. */
record Picks(List<Choice> choices) {
    private static final Text A_LETTER = new Text("a letter from a to {0}", "une lettre de a à {0}");
    private static final Pattern FILLER = Pattern.compile(
            "[-,;:.()\\[\\]*•+&`\"]|and|et|answers?|reponses?|choices?|choix|options?|the|is|are|la|les|est|sont");

    Set<Choice> read(String answer) {
        Set<Choice> picked = new LinkedHashSet<>();
        for (Tokens line : Lexer.read(answer).lines()) {
            picked.addAll(spelledOut(words(line.rest())).map(List::of).orElseGet(() -> letters(line)));
        }
        if (picked.isEmpty()) {
            throw noLetter(Lexer.read(answer));
        }
        return picked;
    }

    /** The option whose text a line copies, with or without its letter. */
    private Optional<Choice> spelledOut(List<String> line) {
        for (Choice choice : choices) {
            for (Tongue tongue : Tongue.values()) {
                String text = choice.text().in(tongue);
                boolean lettered = line.equals(
                        words(Lexer.read(choice.letter() + " " + text).rest()));
                boolean alone = line.equals(words(Lexer.read(text).rest())) && !isOnlyLetters(line);
                if (!line.isEmpty() && (lettered || alone)) {
                    return Optional.of(choice);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isOnlyLetters(List<String> line) {
        return line.stream().allMatch(word -> lettered(word).isPresent());
    }

    private List<Choice> letters(Tokens line) {
        List<Choice> picked = new ArrayList<>();
        for (; !line.atEnd(); line.next()) {
            String word = line.peek().folded();
            if (!FILLER.matcher(word).matches()) {
                picked.addAll(run(word).orElseThrow(() -> noLetter(line)));
            }
        }
        return picked;
    }

    /** One letter, or several in alphabetical order with nothing between them, as in {@code acd}. */
    private Optional<List<Choice>> run(String word) {
        List<Choice> run = new ArrayList<>();
        for (int at = 0; at < word.length(); at++) {
            Optional<Choice> choice = lettered(word.substring(at, at + 1));
            if (choice.isEmpty() || (at > 0 && word.charAt(at) <= word.charAt(at - 1))) {
                return Optional.empty();
            }
            run.add(choice.get());
        }
        return Optional.of(run);
    }

    private Optional<Choice> lettered(String word) {
        return choices.stream()
                .filter(choice -> word.equals(String.valueOf(choice.letter())))
                .findFirst();
    }

    private Fault noLetter(Tokens at) {
        return at.expected(A_LETTER.with(choices.get(choices.size() - 1).letter()));
    }

    private static List<String> words(List<Token> tokens) {
        return tokens.stream()
                .map(Token::folded)
                .filter(word -> !word.matches("[.:()`]"))
                .toList();
    }
}
