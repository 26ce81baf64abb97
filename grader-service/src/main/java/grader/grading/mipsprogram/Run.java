package grader.grading.mipsprogram;

import grader.lang.source.Fault;
import java.util.Optional;

/**
 * What a program did with one input.
 *
 * @param stop the trap or the limit that ended it early
 * @param finding the first rule of the checked mode that it broke
 */
record Run(Printed output, long cycles, Optional<Fault> stop, Optional<Fault> finding) {}
