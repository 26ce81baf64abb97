package grader.bulk;

import grader.exam.Exam;
import grader.grading.Status;
import grader.handin.Download;
import grader.lang.source.Text;
import grader.report.ClassResults;
import grader.roster.Person;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a run found.
 *
 * @param offRoster for each student whose grade could not go in the LMS's sheet, the reason
 * @param absent those on the roster who handed in nothing
 * @param strayMarks marks that name no student
 * @param marksFiles the sheets in which a person gives marks
 * @param importFile the name of the LMS's file, and what was filled in
 */
record Outcome(
        Exam exam,
        Download download,
        List<Paper> papers,
        Map<String, Text> offRoster,
        List<Person> absent,
        List<ManualMark> strayMarks,
        List<String> marksFiles,
        Optional<Text> importFile) {

    long count(Status status) {
        return papers.stream().filter(paper -> paper.status() == status).count();
    }

    /** The rows of grades.csv. */
    Sheet grades() {
        Columns columns = new Columns(exam);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("student", "score", "max_score", "status"),
                        exam.entries().stream().map(columns::heading))
                .toList());
        for (Paper paper : papers) {
            List<String> row = new ArrayList<>(List.of(
                    paper.student(),
                    plain(paper.score()),
                    plain(exam.points()),
                    paper.status().label()));
            paper.grades().forEach(grade -> row.add(plain(grade.score())));
            rows.add(row);
        }
        return new Sheet(OutputFolder.GRADES, rows, SheetFormat.PLAIN_CSV);
    }

    ClassResults results() {
        SortedMap<String, BigDecimal> totals = new TreeMap<>();
        papers.stream()
                .filter(paper -> paper.status() != Status.UNREADABLE)
                .forEach(paper -> totals.put(paper.student(), paper.score()));
        List<ClassResults.Question> questions = IntStream.range(
                        0, exam.entries().size())
                .mapToObj(this::question)
                .toList();
        return new ClassResults(exam.points(), totals, count(Status.NEEDS_REVIEW), questions);
    }

    private ClassResults.Question question(int index) {
        Exam.Entry entry = exam.entries().get(index);
        List<ClassResults.Answer> answers = new ArrayList<>();
        for (Paper paper : papers) {
            Grade grade = paper.grades().get(index);
            if (grade.marked().isAnswered() || grade.manualScore().isPresent()) {
                Optional<BigDecimal> score = Optional.of(grade.score()).filter(any -> grade.status() == Status.GRADED);
                answers.add(new ClassResults.Answer(
                        paper.student(),
                        grade.marked().answer(),
                        grade.marked().result().checks(),
                        score));
            }
        }
        return new ClassResults.Question(new Columns(exam).label(entry), entry.exercise(), entry.points(), answers);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
