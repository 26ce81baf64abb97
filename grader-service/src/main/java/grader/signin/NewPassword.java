package grader.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.account.Account;
import grader.lang.source.Text;
import grader.text.Folding;
import grader.web.FormFields;

/** Reads a password that is being chosen. It is taken as typed, spaces included. */
final class NewPassword {
    private static final int SHORTEST = 10;
    /** Bcrypt reads no further. */
    private static final int MOST_BYTES = 72;

    private static final int FEWEST_DISTINCT = 4;
    private static final Text TOO_SHORT = new Text("At least {0} characters.", "{0} caractères au moins.");
    private static final Text TOO_LONG = new Text(
            "At most {0} characters, and fewer with accents.", "{0} caractères au plus, et moins avec des accents.");
    private static final Text OBVIOUS = new Text("This is too easy to guess.", "C’est trop facile à deviner.");
    private static final Text DIFFERENT = new Text("The two passwords differ.", "Les deux mots de passe diffèrent.");

    private NewPassword() {}

    static String read(FormFields fields, Account account) {
        String password = fields.typed("password");
        if (password.codePointCount(0, password.length()) < SHORTEST) {
            fields.reject("password", TOO_SHORT.with(SHORTEST));
        } else if (password.getBytes(UTF_8).length > MOST_BYTES) {
            fields.reject("password", TOO_LONG.with(MOST_BYTES));
        } else if (Folding.id(password).equals(account.username())
                || password.chars().distinct().count() < FEWEST_DISTINCT) {
            fields.reject("password", OBVIOUS);
        } else if (!password.equals(fields.typed("again"))) {
            fields.reject("again", DIFFERENT);
        }
        return password;
    }
}
