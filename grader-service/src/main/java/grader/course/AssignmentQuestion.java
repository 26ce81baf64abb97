package grader.course;

import grader.catalog.ExerciseVersion;

/** An exercise of an assignment, in the version that is current. */
public record AssignmentQuestion(AssignedExercise assigned, ExerciseVersion version) {}
