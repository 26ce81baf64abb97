package grader.handin;

import grader.lang.source.Text;

/** Where a set of answers, or a grade sheet, comes from. */
public enum Origin {
    PLAIN("a file or a folder for each student", "un fichier ou un dossier par étudiant"),
    MOODLE("Moodle", "Moodle"),
    CANVAS("Canvas", "Canvas"),
    BLACKBOARD("Blackboard", "Blackboard"),
    BRIGHTSPACE("Brightspace", "Brightspace"),
    FORM("form answers", "réponses à un formulaire");

    private final String english;
    private final String french;

    Origin(String english, String french) {
        this.english = english;
        this.french = french;
    }

    public Text description() {
        return new Text(english, french);
    }
}
