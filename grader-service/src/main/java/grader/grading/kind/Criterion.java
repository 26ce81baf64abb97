package grader.grading.kind;

import grader.lang.source.Text;
import java.math.BigDecimal;

/** One line of a rubric, for the person who marks. It is not for students' eyes. */
public record Criterion(Text text, BigDecimal points) {}
