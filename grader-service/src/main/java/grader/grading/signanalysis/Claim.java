package grader.grading.signanalysis;

import grader.lang.sign.Sign;
import grader.lang.source.Token;

/**
 * A sign that an answer gives to a name.
 *
 * @param hedged whether the remark after it may take it back, as in "Pos (or maybe Top)"
 * @param salvaged whether it follows something unreadable on its line, such as the "Round 1:" of rough work
 */
record Claim(Token name, Sign sign, boolean hedged, boolean salvaged) {}
