package grader.account;

import grader.lang.source.Text;
import java.util.regex.Pattern;

/** What may name a new account. It has no space, which a variant's seed keeps for itself, and fits in a path. */
public final class Usernames {
    public static final Text RULE = new Text(
            "A username has up to 100 letters, digits and signs among . _ - + @ and the apostrophe, and starts with a letter or a digit.",
            "Un identifiant compte au plus 100 lettres, chiffres et signes parmi . _ - + @ et l’apostrophe, et commence par une lettre ou un chiffre.");

    private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@+'-]{0,99}");

    private Usernames() {}

    public static boolean isValid(String username) {
        return VALID.matcher(username).matches();
    }
}
