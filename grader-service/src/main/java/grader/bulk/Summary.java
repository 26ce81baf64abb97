package grader.bulk;

import grader.grading.Status;
import grader.handin.Origin;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a run tells the terminal.
 *
 * @param warnings a line for each of the first things that need a person
 */
public record Summary(List<String> lines, List<String> warnings) {
    private static final int MOST_WARNINGS = 20;
    private static final Text COUNTS = new Text(
            "Students: {0} ({1}). Graded: {2}; to review: {3}; unreadable: {4}.",
            "Étudiants : {0} ({1}). Notés : {2} ; à examiner : {3} ; illisibles : {4}.");
    private static final Text ABSENT =
            new Text("On the roster, with no submission: {0}.", "Sur la liste, sans rendu : {0}.");
    private static final Text NEEDS_ROSTER = new Text(
            "For a file to import in Brightspace, give its exported sheet with --roster.",
            "Pour un fichier à importer dans Brightspace, donnez sa feuille exportée avec --roster.");
    private static final Text TO_MARK = new Text(
            "Give the missing marks in {0}, then run this again.",
            "Donnez les notes manquantes dans {0}, puis relancez la commande.");
    private static final Text VARIANTS = new Text(
            "Each student was graded on their own variant. If all got the same paper, use --same-variant.",
            "Chaque étudiant a été noté sur sa propre variante. Si tous ont eu le même sujet, utilisez --same-variant.");
    private static final Text REPORT = new Text("Report: {0}", "Rapport : {0}");
    private static final Text MORE =
            new Text("and {0} more, which the report lists", "et {0} autres, que le rapport énumère");

    static Summary of(Outcome outcome, List<Listed> listed, BulkRequest request) {
        Origin origin = outcome.download().origin();
        List<Text> lines = new ArrayList<>();
        lines.add(COUNTS.with(
                outcome.papers().size(),
                origin.description(),
                outcome.count(Status.GRADED),
                outcome.count(Status.NEEDS_REVIEW),
                outcome.count(Status.UNREADABLE)));
        if (!request.variants().same()
                && request.exam().entries().stream()
                        .anyMatch(entry -> entry.exercise().varies())) {
            lines.add(VARIANTS);
        }
        if (!outcome.absent().isEmpty()) {
            lines.add(ABSENT.with(outcome.absent().size()));
        }
        outcome.importFile()
                .or(() -> Optional.of(NEEDS_ROSTER).filter(hint -> origin == Origin.BRIGHTSPACE))
                .ifPresent(lines::add);
        if (outcome.count(Status.GRADED) < outcome.papers().size()) {
            lines.add(TO_MARK.with(String.join(", ", outcome.marksFiles())));
        }
        lines.add(REPORT.with(request.out().resolve(OutputFolder.REPORT)));
        return new Summary(
                lines.stream().map(line -> line.in(request.tongue())).toList(), warnings(listed, request.tongue()));
    }

    private static List<String> warnings(List<Listed> listed, Tongue tongue) {
        List<Listed> urgent =
                listed.stream().filter(item -> item.heading().needsPerson()).toList();
        List<String> warnings = new ArrayList<>();
        urgent.stream().limit(MOST_WARNINGS).forEach(item -> warnings.add(item.describe(tongue)));
        if (urgent.size() > MOST_WARNINGS) {
            warnings.add(MORE.with(urgent.size() - MOST_WARNINGS).in(tongue));
        }
        return warnings;
    }
}
