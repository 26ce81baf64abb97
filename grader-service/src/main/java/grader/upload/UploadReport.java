package grader.upload;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** What became, or would become, of each file of an upload. */
record UploadReport(boolean applied, List<Taken> taken, List<Left> left) {
    /** @param repeated whether it is the student's last answer already, and so is not stored again */
    @Schema(name = "UploadedAnswer")
    record Taken(String student, String exercise, String file, boolean repeated) {}

    /** @param student as the upload names them; empty for a file that is nobody's */
    @Schema(name = "FileNotTaken")
    record Left(String student, String file, String reason) {}
}
