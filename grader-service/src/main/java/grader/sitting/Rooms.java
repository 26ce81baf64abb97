package grader.sitting;

import grader.account.Account;
import grader.course.AssignedExerciseRepository;
import grader.course.Assignment;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.draft.DraftCount;
import grader.draft.Drafts;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Looks at an exam's class, in the same few queries for a class of any size. */
@Service
class Rooms {
    private final Courses courses;
    private final Schedules schedules;
    private final Drafts drafts;
    private final ExamQueries queries;
    private final AssignedExerciseRepository exercises;

    Rooms(
            Courses courses,
            Schedules schedules,
            Drafts drafts,
            ExamQueries queries,
            AssignedExerciseRepository exercises) {
        this.courses = courses;
        this.schedules = schedules;
        this.drafts = drafts;
        this.queries = queries;
        this.exercises = exercises;
    }

    Room of(Enrolment staff, Assignment exam) {
        Exams.requireExam(exam);
        Function<Account, Terms> terms = schedules.ofClass(exam);
        Map<Long, DraftCount> work = Stream.concat(
                        drafts.in(exam).stream(), queries.countAnswersWithoutDraft(exam).stream())
                .collect(Collectors.toMap(DraftCount::accountId, count -> count, Rooms::sum));
        List<Room.Seat> seats = courses.students(staff, Pageable.unpaged()).stream()
                .map(student -> seat(student, terms.apply(student), work.get(student.id())))
                .sorted(Comparator.comparing(Room.Seat::stage))
                .toList();
        return new Room(exercises.countByAssignment(exam), seats);
    }

    private static Room.Seat seat(Account student, Terms terms, @Nullable DraftCount work) {
        return work == null
                ? new Room.Seat(student, terms, 0, null)
                : new Room.Seat(student, terms, work.drafts(), work.lastSavedAt());
    }

    private static DraftCount sum(DraftCount one, DraftCount other) {
        Instant last = Collections.max(List.of(one.lastSavedAt(), other.lastSavedAt()));
        return new DraftCount(one.accountId(), one.drafts() + other.drafts(), last);
    }
}
