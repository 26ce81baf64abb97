package grader.grading.choice;

import grader.lang.source.Text;
import java.util.Optional;

/**
 * One option.
 *
 * @param why what to tell a student who gets it wrong
 */
record Choice(char letter, Text text, boolean right, Optional<Text> why) {}
