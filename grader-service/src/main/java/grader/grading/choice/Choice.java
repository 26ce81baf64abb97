package grader.grading.choice;

import java.util.Optional;
import grader.lang.source.Text;

/**
 * One option.
 *
 * @param why what to tell a student who gets it wrong
 */
record Choice(char letter, Text text, boolean right, Optional<Text> why) {}
