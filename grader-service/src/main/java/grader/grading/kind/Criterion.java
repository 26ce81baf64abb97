package grader.grading.kind;

import java.math.BigDecimal;
import grader.lang.source.Text;

/** One line of a rubric, for the person who marks. It is not for students' eyes. */
public record Criterion(Text text, BigDecimal points) {}
