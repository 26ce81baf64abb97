package grader.bulk;

import static java.util.stream.Collectors.joining;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file or a student that was not dealt with in the ordinary way.
 *
 * @param student empty for a file that is nobody's
 * @param what a file's name, or a row of a sheet; empty when it is about the student
 * @param reason a clause
 */
record Listed(Heading heading, String student, String what, Text reason) {
    private static final Text NO_SUCH_STUDENT =
            new Text("no submission is from `{0}`", "aucun rendu ne vient de `{0}`");
    private static final Text SUPERSEDED =
            new Text("a later attempt was graded", "une tentative ultérieure a été corrigée");
    private static final Text LATE = new Text(
            "the LMS marks it late; no penalty was applied",
            "le LMS le signale en retard ; aucune pénalité n’a été appliquée");
    private static final Text ABSENT = new Text("on the roster, with no submission", "sur la liste, sans rendu");
    private static final Text LITTER = new Text("left by a system or an editor", "laissé par un système ou un éditeur");

    /** Where the report lists it. */
    enum Heading {
        OFF_ROSTER("Grades that are not in the LMS's file", "Notes absentes du fichier pour le LMS"),
        CHANGED("Grades in the LMS that the import would change", "Notes du LMS que l’import changerait"),
        STRAY_MARK("Marks that were not applied", "Notes manuelles non appliquées"),
        NOT_GRADED("Files that were not graded", "Fichiers non corrigés"),
        ABSENT("Handed in nothing", "N’ont rien rendu"),
        LATE("Late", "En retard"),
        EARLIER("Files of earlier attempts", "Fichiers des tentatives précédentes"),
        IGNORED("Ignored files", "Fichiers ignorés");

        private final String english;
        private final String french;

        Heading(String english, String french) {
            this.english = english;
            this.french = french;
        }

        Text text() {
            return new Text(english, french);
        }

        boolean needsPerson() {
            return compareTo(NOT_GRADED) <= 0;
        }
    }

    /** Those of an outcome and some others, in the order of their headings. */
    static List<Listed> in(Outcome outcome, List<Listed> others) {
        List<Listed> all = new ArrayList<>(others);
        outcome.offRoster().forEach((student, reason) -> all.add(new Listed(Heading.OFF_ROSTER, student, "", reason)));
        outcome.strayMarks()
                .forEach(mark -> all.add(new Listed(
                        Heading.STRAY_MARK, mark.student(), mark.place(), NO_SUCH_STUDENT.with(mark.student()))));
        outcome.download()
                .unclaimed()
                .forEach(file -> all.add(new Listed(
                        Heading.NOT_GRADED, "", file.name(), file.problem().orElseThrow())));
        outcome.download().ignored().forEach(path -> all.add(new Listed(Heading.IGNORED, "", path, LITTER)));
        outcome.absent().forEach(person -> all.add(new Listed(Heading.ABSENT, person.label(), "", ABSENT)));
        for (Paper paper : outcome.papers()) {
            paper.unused()
                    .forEach(stray ->
                            all.add(new Listed(Heading.NOT_GRADED, paper.student(), stray.file(), stray.reason())));
            paper.handin()
                    .earlier()
                    .forEach(path -> all.add(new Listed(Heading.EARLIER, paper.student(), path, SUPERSEDED)));
            if (paper.handin().late()) {
                all.add(new Listed(Heading.LATE, paper.student(), "", LATE));
            }
        }
        all.sort(Comparator.comparing(Listed::heading));
        return all;
    }

    /** On one line. */
    String describe(Tongue tongue) {
        return Stream.of(student, what, reason.in(tongue))
                .filter(part -> !part.isEmpty())
                .collect(joining(": "));
    }
}
