package grader.grading.kind;

import grader.lang.source.Token;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a student says in words of a program that has no value or type to show, in English or in French. */
public enum Saying {
    LOOPS("loops|loop|diverges|diverge|divergence|boucle|runs forever|never ends|never terminates|does not terminate"
            + "|doesn't terminate|does not end|no termination|non termination|ne termine pas|ne termine jamais"
            + "|ne se termine pas|ne se termine jamais|non terminaison"
            + "|non terminating|infinite recursion|recursion infinie|⊥"),
    FAILS(
            "fails|fail|failure|error|runtime error|stuck|is stuck|gets stuck|crashes|exception|erreur|echoue|echec"
                    + "|bloque|bloquee|est bloque|est bloquee|plante|division by zero|division par zero|division by 0"
                    + "|division par 0|error division by zero|erreur division par zero|fails division by zero"
                    + "|blocked|se bloque|erreur a l'execution|erreur d'execution|out of bounds|index out of bounds|hors bornes"),
    ENDS("ends|ok|terminates|ends normally|terminates normally|ends well|no error|not stuck|is not stuck|succeeds"
            + "|does not fail|termine|se termine|termine normalement|pas d'erreur|aucune erreur|sans erreur|pas bloque"
            + "|non bloque"),
    ILL_TYPED("ill typed|is ill typed|untypable|untypeable|not typable|not typeable|not well typed|no type|has no type"
            + "|type error|error|mal type|mal typee|est mal type|non typable|pas typable|pas de type|erreur de type"
            + "|erreur de typage|erreur"),
    NOTHING("nothing|none|empty|no output|prints nothing|rien|aucun|aucune|vide|n'affiche rien|aucun affichage");

    private static final Pattern OPENING =
            Pattern.compile("^(it|il|elle|ca|the program|le programme|(the |l')?evaluation) ");
    private static final Pattern PADDING =
            Pattern.compile("^(an? |une )?(infinite |endless )?| (for ever|forever|infinie|indefiniment|a l'infini)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[-.,:!\"`()]");

    private final Pattern phrases;

    Saying(String phrases) {
        this.phrases = Pattern.compile(phrases);
    }

    /** Whether the tokens say this, once or again in parentheses, and nothing else, so that an answer cannot hedge. */
    public boolean isSaidBy(List<Token> tokens) {
        int aside = tokens.stream().map(Token::text).toList().indexOf("(");
        return says(tokens)
                || (aside > 0 && says(tokens.subList(0, aside)) && says(tokens.subList(aside, tokens.size())));
    }

    private boolean says(List<Token> tokens) {
        String words = tokens.stream()
                .filter(token -> !PUNCTUATION.matcher(token.text()).matches())
                .map(Token::folded)
                .collect(Collectors.joining(" "));
        String bare = PADDING.matcher(OPENING.matcher(words).replaceFirst("")).replaceAll("");
        return phrases.matcher(words).matches() || phrases.matcher(bare).matches();
    }
}
