package grader.gradebook;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Transfers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The same files for a browser's session and for a token. */
@RestController
@RequestMapping({"/courses/{course}", "/api/v1/courses/{course}"})
@OpenTo(Audience.STAFF)
@Tag(name = "Scores")
class ExportRoutes {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String CSV = "text/csv;charset=UTF-8";

    private final Gradebook gradebook;
    private final CourseScores courseScores;

    ExportRoutes(Gradebook gradebook, CourseScores courseScores) {
        this.gradebook = gradebook;
        this.courseScores = courseScores;
    }

    @GetMapping("/assignments/{assignment}/grades.csv")
    @Operation(summary = "Export an assignment's scores as CSV")
    ResponseEntity<byte[]> exportAssignmentAsCsv(Enrolment enrolment, Assignment assignment) {
        return csv(assignment.slug(), Exports.rows(gradebook.classScores(enrolment, assignment, Pageable.unpaged())));
    }

    @GetMapping("/assignments/{assignment}/grades.xlsx")
    @Operation(summary = "Export an assignment's scores as a workbook")
    ResponseEntity<byte[]> exportAssignmentAsWorkbook(Enrolment enrolment, Assignment assignment) {
        return workbook(
                assignment.slug(), Exports.rows(gradebook.classScores(enrolment, assignment, Pageable.unpaged())));
    }

    @GetMapping("/grades.csv")
    @Operation(summary = "Export each student's total on each assignment as CSV")
    ResponseEntity<byte[]> exportCourseAsCsv(Enrolment enrolment) {
        return csv(enrolment.course().slug(), Exports.rows(courseScores.of(enrolment, Pageable.unpaged())));
    }

    @GetMapping("/grades.xlsx")
    @Operation(summary = "Export each student's total on each assignment as a workbook")
    ResponseEntity<byte[]> exportCourseAsWorkbook(Enrolment enrolment) {
        return workbook(enrolment.course().slug(), Exports.rows(courseScores.of(enrolment, Pageable.unpaged())));
    }

    private static ResponseEntity<byte[]> csv(String name, List<List<String>> rows) {
        return Transfers.download(name + "-grades.csv", CSV, new Sheet(name, rows, SheetFormat.PLAIN_CSV).write());
    }

    private static ResponseEntity<byte[]> workbook(String name, List<List<String>> rows) {
        return Transfers.download(name + "-grades.xlsx", XLSX, new Sheet(name, rows, SheetFormat.XLSX).write());
    }
}
