package grader.bulk;

import grader.exam.Exam;
import grader.gradesheet.GradeSheet;
import grader.gradesheet.Matching;
import grader.handin.Download;
import grader.handin.Handin;
import grader.lang.source.Text;
import grader.roster.Roster;
import grader.text.BadInput;
import grader.text.Folding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a run reads before it grades: the submissions, the LMS's sheet and the marks, and how they fit together. */
record Classroom(
        Download download,
        Optional<GradeSheet> sheet,
        Optional<Matching> matching,
        ManualMarks marks,
        List<Path> markSheets) {
    private static final Text NO_COLUMN = new Text("it has no column `{0}`", "elle n’a pas de colonne `{0}`");

    static Classroom read(BulkRequest request) throws IOException {
        List<Path> markSheets = Stream.concat(OutputFolder.markSheets(request.out()).stream(), request.marks().stream())
                .toList();
        MarkSheets reader = new MarkSheets(request.exam());
        List<ManualMark> marks = markSheets.stream()
                .flatMap(file -> reader.read(InputFiles.sheet(file)).stream())
                .toList();
        Optional<Roster> roster = request.roster().map(InputFiles::sheet).map(Roster::of);
        List<Path> others = new ArrayList<>(markSheets);
        others.add(request.out());
        request.roster().ifPresent(others::add);
        Download sent = InputFiles.download(request.submissions(), request.exam(), request.layout(), others);
        GradeSheet.Request wanted = wanted(request, sent);
        Optional<GradeSheet> sheet = roster.map(given -> GradeSheet.of(given, wanted))
                .or(() -> GradeSheet.madeFor(sent, wanted, request.tongue()));
        Download download =
                sheet.isPresent() && !marks.isEmpty() ? withMarkedAbsentees(sent, sheet.get(), marks) : sent;
        return new Classroom(
                download,
                sheet,
                sheet.map(given -> given.match(download)),
                new ManualMarks(marks, download.handins()),
                markSheets);
    }

    /** The id under which a student's variants are drawn. */
    String variantOf(Handin handin, BulkRequest.Variants variants) {
        if (variants.same() || variants.column().isEmpty()) {
            return variants.same() ? "" : handin.student();
        }
        Roster roster = sheet.orElseThrow().roster();
        String heading = variants.column().get();
        int column = roster.column(Folding.squeezed(heading))
                .orElseThrow(() -> new BadInput(roster.sheet().name(), NO_COLUMN.with(heading)));
        return matching.orElseThrow().rowsOf(handin.student()).stream()
                .map(person -> roster.sheet().cell(person.row(), column).replaceFirst("^#", ""))
                .findFirst()
                .orElse(handin.student());
    }

    private static GradeSheet.Request wanted(BulkRequest request, Download download) {
        Exam exam = request.exam();
        // An LMS names its download after the assignment, as in "Lab 1 Download Jan 31, 2030.zip".
        String archive = String.valueOf(request.submissions().getFileName())
                .replaceFirst("(?i)( download .*|\\.zip|\\.tar\\.gz)$", "");
        List<String> titles = new ArrayList<>(download.title().stream().toList());
        titles.addAll(List.of(
                exam.title().in(request.tongue()),
                exam.title().en(),
                exam.title().fr(),
                exam.id(),
                archive));
        return new GradeSheet.Request(titles, exam.points(), request.column(), request.outOf());
    }

    /** A student of the roster may have a mark for work that came another way. */
    private static Download withMarkedAbsentees(Download sent, GradeSheet sheet, List<ManualMark> marks) {
        Matching matching = sheet.match(sent);
        List<Handin> handins = new ArrayList<>(sent.handins());
        Set<String> added = new HashSet<>();
        for (ManualMark mark : new ManualMarks(marks, sent.handins()).nobodys()) {
            if (matching.isAbsent(mark.student()) && added.add(Folding.id(mark.student()))) {
                handins.add(Handin.empty(mark.student()));
            }
        }
        return new Download(sent.origin(), handins, sent.unclaimed(), sent.ignored(), sent.title());
    }
}
