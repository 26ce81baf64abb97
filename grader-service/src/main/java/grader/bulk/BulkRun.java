package grader.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.gradesheet.GradeSheet;
import grader.gradesheet.Matching;
import grader.grading.Status;
import grader.handin.Handin;
import grader.lang.source.Text;
import grader.report.Html;
import grader.sheet.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of {@code grade}. */
public final class BulkRun {
    private static final Text IMPORT = new Text("For the LMS: `{0}`, {1}.", "Pour le LMS : `{0}`, {1}.");
    private static final Text UNSCALED = new Text(
            "{0} (if the LMS's maximum differs, or students work in teams, give its exported sheet with --roster)",
            "{0} (si le maximum du LMS diffère, ou si les étudiants sont en équipes, donnez sa feuille exportée avec --roster)");

    private static final Text NO_ZERO = new Text(
            "no 0 was given, since a submission that fits no row may be theirs; rename or remove that one",
            "aucun 0 n’a été mis, car un rendu absent de la liste est peut-être le sien ; renommez-le ou retirez-le");
    private static final Text UNREAD_MARKS = new Text(
            "it was not read; save it as `marks.csv` or `marks.xlsx`, or give a CSV or xlsx file with --marks",
            "il n’a pas été lu ; enregistrez-le sous `marks.csv` ou `marks.xlsx`, ou donnez un CSV ou un xlsx avec --marks");

    /** An answer that runs to its limits may need this much of the heap. */
    private static final long HEAP_FOR_EACH_THREAD = 160L << 20;

    private final BulkRequest request;
    private final Classroom classroom;
    private final Html html;
    private final FeedbackPage feedback;

    private BulkRun(BulkRequest request, Classroom classroom) {
        this.request = request;
        this.classroom = classroom;
        this.html = new Html(request.tongue());
        this.feedback = new FeedbackPage(request.exam(), request.variants().secret(), html);
    }

    /** Throws {@link BadInput} for an input that cannot be used, and then writes no result. */
    public static Summary run(BulkRequest request, Progress progress) throws IOException {
        BulkRun run = new BulkRun(request, Classroom.read(request));
        List<Path> inputs = new ArrayList<>(request.marks());
        inputs.add(request.submissions());
        request.roster().ifPresent(inputs::add);
        try (OutputFolder out = new OutputFolder(request.out(), inputs)) {
            Summary summary = run.writeInto(out, progress);
            out.publish();
            return summary;
        }
    }

    private Summary writeInto(OutputFolder out, Progress progress) throws IOException {
        List<Handin> handins = classroom.download().handins();
        FeedbackFiles pages = new FeedbackFiles(out.pending(OutputFolder.FEEDBACK), handins);
        List<Paper> papers = gradeAll(handins, pages, progress);
        Outcome outcome = new Outcome(
                request.exam(),
                classroom.download(),
                papers,
                classroom.matching().map(Matching::problems).orElse(Map.of()),
                classroom.matching().map(Matching::absent).orElse(List.of()),
                classroom.marks().nobodys(),
                writeMarkSheet(out, papers),
                classroom.sheet().map(this::describe));
        List<Listed> remarks = unreadMarkSheets();
        if (classroom.sheet().isPresent()) {
            GradeSheet sheet = classroom.sheet().get();
            remarks.addAll(fill(sheet, classroom.matching().orElseThrow(), papers));
            Files.write(out.pending(sheet.fileName()), sheet.filled().write());
        }
        List<Listed> listed = Listed.in(outcome, remarks);
        pages.zip(handins, out.pending(OutputFolder.FEEDBACK_ZIP));
        Files.write(
                out.pending(OutputFolder.REPORT),
                new ReportPage(html, outcome).render(listed).getBytes(UTF_8));
        Files.write(out.pending(OutputFolder.GRADES), outcome.grades().write());
        return Summary.of(outcome, listed, request);
    }

    private List<Paper> gradeAll(List<Handin> handins, FeedbackFiles pages, Progress progress) throws IOException {
        Examiner examiner = new Examiner(request.exam(), request.variants().secret(), classroom.marks());

        Runtime machine = Runtime.getRuntime();
        long threads = Math.max(1, Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_FOR_EACH_THREAD));
        return Workers.map(handins, (int) threads, handin -> {
            Paper paper = examiner.grade(handin, classroom.variantOf(handin, request.variants()));
            pages.write(handin.student(), feedback.of(paper));
            progress.gradedOneOf(handins.size());
            return paper.withoutPictures();
        });
    }

    /** Gives the names of all the sheets of marks. The first run writes one even with no row, for overrides. */
    private List<String> writeMarkSheet(OutputFolder out, List<Paper> papers) throws IOException {
        List<String> names = new ArrayList<>();
        classroom.markSheets().forEach(file -> names.add(String.valueOf(file.getFileName())));
        Sheet toFill = new MarkSheets(request.exam()).toFill(papers, request.tongue());
        if (names.isEmpty() || toFill.rows().size() > 1) {
            String name = out.newMarkSheet();
            Files.write(out.pending(name), toFill.write());
            names.add(name);
        }
        return names;
    }

    private List<Listed> unreadMarkSheets() throws IOException {
        List<Listed> unread = new ArrayList<>();
        for (Path copy : OutputFolder.copiesOfMarkSheets(request.out())) {
            if (request.marks().stream().noneMatch(given -> copy.endsWith(given.getFileName()))) {
                unread.add(new Listed(Listed.Heading.STRAY_MARK, "", copy.toString(), UNREAD_MARKS));
            }
        }
        return unread;
    }

    /**
     * Gives what a person should know before uploading the sheet. A score that waits for a person stays out, since
     * the LMS would show it as final.
     */
    private List<Listed> fill(GradeSheet sheet, Matching matching, List<Paper> papers) {
        for (Paper paper : papers) {
            if (paper.status() == Status.GRADED) {
                matching.rowsOf(paper.student())
                        .forEach(person -> sheet.fill(person, paper.score(), () -> feedback.summary(paper)));
            }
        }
        List<Listed> remarks = new ArrayList<>();
        if (request.zeroMissing() && matching.absenceIsCertain()) {
            matching.absent().forEach(sheet::zeroUnlessGraded);
        } else if (request.zeroMissing()) {
            matching.absent()
                    .forEach(person -> remarks.add(new Listed(Listed.Heading.OFF_ROSTER, person.label(), "", NO_ZERO)));
        }
        sheet.changes()
                .forEach((person, change) ->
                        remarks.add(new Listed(Listed.Heading.CHANGED, person.label(), "", change)));
        return remarks;
    }

    private Text describe(GradeSheet sheet) {
        Text description = sheet.description();
        return IMPORT.with(sheet.fileName(), request.roster().isPresent() ? description : UNSCALED.with(description));
    }
}
