package grader.gradebook;

import grader.account.Account;
import grader.course.AssignedExercise;

/** Published within the transaction that sets or withdraws an override. */
public record ScoreOverridden(AssignedExercise exercise, Account student) {}
