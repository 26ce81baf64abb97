package grader.membership;

import grader.account.Usernames;
import grader.lang.source.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** What is wrong with an entry in itself, whoever is in the course. */
final class Flaws {
    static final int LONGEST = 255;

    /** A spreadsheet shows a long number so, and saves what it shows. */
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d([.,]\\d+)?e\\+\\d+");

    private static final String CANVAS_DUMMY = "Student, Test";
    private static final Text NO_ID = new Text("This row has no id.", "Cette ligne n’a pas d’identifiant.");
    private static final Text ROUNDED = new Text(
            "A spreadsheet has rounded this id. Format its column as text.",
            "Un tableur a arrondi cet identifiant. Mettez sa colonne au format texte.");
    private static final Text DUMMY = new Text("This is Canvas’s test student.", "C’est l’étudiant fictif de Canvas.");
    private static final Text NO_ROLE = new Text(
            "The role must be student, assistant or instructor.",
            "Le rôle doit être étudiant, assistant ou enseignant.");
    private static final Text NO_LINE = new Text(
            "A name or an address is one line of at most {0} characters.",
            "Un nom ou une adresse tient sur une ligne de {0} caractères au plus.");

    private Flaws() {}

    static Optional<Text> of(Entry entry) {
        if (entry.username().isEmpty()) {
            return Optional.of(NO_ID);
        }
        if (ROUNDED_NUMBER.matcher(entry.username()).matches()) {
            return Optional.of(ROUNDED);
        }
        if (!Usernames.isValid(entry.username())) {
            return Optional.of(Usernames.RULE);
        }
        if (entry.name().equals(CANVAS_DUMMY)) {
            return Optional.of(DUMMY);
        }
        if (!isLine(entry.name()) || !isLine(entry.email())) {
            return Optional.of(NO_LINE.with(LONGEST));
        }
        boolean unknownRole =
                !entry.role().isEmpty() && RoleNames.read(entry.role()).isEmpty();
        return unknownRole ? Optional.of(NO_ROLE) : Optional.empty();
    }

    private static boolean isLine(String text) {
        return text.length() <= LONGEST && text.chars().noneMatch(Character::isISOControl);
    }
}
