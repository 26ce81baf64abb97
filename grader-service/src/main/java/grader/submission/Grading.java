package grader.submission;

import grader.catalog.ExerciseVersion;
import grader.grading.Result;

/**
 * What the machine made of an answer.
 *
 * @param version the version of the exercise that produced it
 * @param graderFault whether the grader itself failed, which costs the student no attempt
 */
public record Grading(ExerciseVersion version, Result result, boolean graderFault) {}
