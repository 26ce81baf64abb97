package grader.roster;

import grader.sheet.Sheet;
import grader.text.Folding;
import java.util.List;
import java.util.stream.Stream;

/** What a column can tell about a person, with its usual headings, folded and in order of preference. */
public enum Trait {
    LOGIN("username", "login", "sisloginid", "loginid", "nomdutilisateur", "user", "netid", "utilisateur"),
    EMAIL(
            "email",
            "emailaddress",
            "mail",
            "adressedecourriel",
            "courriel",
            "adresseemail",
            "adressemail",
            "adressedemessagerie",
            "studentemail",
            "youremail",
            "youremailaddress",
            "email1",
            "email2"),
    NUMBER(
            "studentid",
            "idnumber",
            "studentnumber",
            "sisuserid",
            "orgdefinedid",
            "numerodidentification",
            "numeroetudiant",
            "numerodetudiant",
            "netudiant",
            "noetudiant",
            "matricule",
            "userid",
            "sid",
            "studentidnumber",
            "yourstudentid",
            "studentno",
            "sisid"),

    /** An LMS's own id, a form's row number, or whatever else a sheet calls so. */
    ID("identifier", "identifiant", "id"),
    NAME(
            "fullname",
            "nomcomplet",
            "student",
            "studentname",
            "name",
            "etudiant",
            "eleve",
            "yourname",
            "nomprenom",
            "prenomnom",
            "nometprenom",
            "prenometnom",
            "nomdeletudiant",
            "yourfullname",
            "whatisyourname",
            "votrenom",
            "name1",
            "name2"),
    FIRST_NAME("firstname", "givenname", "prenom", "first", "forename"),
    LAST_NAME("lastname", "surname", "familyname", "nomdefamille", "nom", "last", "nom1", "nom2"),
    GROUP("group", "groupe"),
    ROLE("role");

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<String> headings;

    Trait(String... headings) {
        this.headings = List.of(headings);
    }

    /** In order of preference. */
    List<Integer> columnsIn(Sheet sheet, int headerRow) {
        return headings.stream()
                .flatMap(heading ->
                        sheet.column(headerRow, List.of(heading)).stream().boxed())
                .toList();
    }

    boolean identifies() {
        return this != GROUP && this != ROLE;
    }

    /** Whether any trait has this heading. */
    public static boolean isHeading(String heading) {
        String folded = Folding.squeezed(heading);
        return Stream.of(values()).anyMatch(trait -> trait.headings.contains(folded));
    }
}
