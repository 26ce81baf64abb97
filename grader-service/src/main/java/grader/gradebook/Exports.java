package grader.gradebook;

import grader.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The gradebook as sheets. A cell with no score is empty, since that is not a zero. */
final class Exports {
    private Exports() {}

    /** The columns of the command line's grades.csv, and then the name. */
    static List<List<String>> rows(Gradebook.Scores scores) {
        List<String> header = new ArrayList<>(List.of("student", "score", "max_score", "status"));
        scores.questions().forEach(question -> header.add(question.assigned().exerciseId()));
        header.add("name");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (ScoreRow row : scores.rows()) {
            List<String> cells = new ArrayList<>(
                    List.of(row.student(), total(row), plain(row.maxScore()), Spelling.of(row.completion())));
            row.cells().forEach(cell -> cells.add(plain(cell.score())));
            cells.add(row.account().name());
            rows.add(cells);
        }
        return rows;
    }

    /** Three columns for each assignment. */
    static List<List<String>> rows(CourseScores.Book book) {
        List<String> header = new ArrayList<>(List.of("student", "name"));
        for (Gradebook.Scores scores : book.assignments()) {
            String slug = scores.assignment().slug();
            header.addAll(List.of(slug, slug + " max_score", slug + " status"));
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (CourseScores.Totals student : book.students()) {
            List<String> cells = new ArrayList<>(
                    List.of(student.account().username(), student.account().name()));
            student.assignments()
                    .forEach(row ->
                            cells.addAll(List.of(total(row), plain(row.maxScore()), Spelling.of(row.completion()))));
            rows.add(cells);
        }
        return rows;
    }

    private static String total(ScoreRow row) {
        return row.completion() == Completion.MISSING ? "" : plain(row.score());
    }

    private static String plain(@Nullable BigDecimal number) {
        return number == null ? "" : number.stripTrailingZeros().toPlainString();
    }
}
