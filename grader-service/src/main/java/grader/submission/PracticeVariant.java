package grader.submission;

import grader.account.Account;
import grader.course.AssignedExercise;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/** How many times a student has asked for another variant of an exercise. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
class PracticeVariant {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long assignedExerciseId;
    private long accountId;
    private int variant;

    protected PracticeVariant() {}

    PracticeVariant(AssignedExercise exercise, Account student) {
        this.assignedExerciseId = exercise.id();
        this.accountId = student.id();
    }

    int variant() {
        return variant;
    }

    void advance() {
        variant++;
    }
}
