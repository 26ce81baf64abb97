package grader.bulk;

import grader.exam.ExamResult;
import grader.grading.Status;
import grader.handin.Handin;
import java.math.BigDecimal;
import java.util.List;

/**
 * All that one student gets.
 *
 * @param variant the id under which their variants are drawn; empty for the standard ones
 * @param unused every file that was not graded, with the reason
 */
record Paper(Handin handin, String variant, List<Grade> grades, List<ExamResult.Stray> unused) {
    String student() {
        return handin.student();
    }

    BigDecimal score() {
        return grades.stream().map(Grade::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Status status() {
        if (grades.stream().allMatch(grade -> grade.status() == Status.GRADED)) {
            return Status.GRADED;
        }
        return grades.stream().allMatch(grade -> grade.status() == Status.UNREADABLE)
                ? Status.UNREADABLE
                : Status.NEEDS_REVIEW;
    }

    Paper withoutPictures() {
        return new Paper(
                handin, variant, grades.stream().map(Grade::withoutPictures).toList(), unused);
    }
}
