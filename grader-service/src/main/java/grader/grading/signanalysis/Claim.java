package grader.grading.signanalysis;

import grader.lang.sign.Sign;
import grader.lang.source.Token;

/**
 * A sign that an answer gives to a name.
 *
 * @param salvaged whether it follows something unreadable on its line, such as the "Round 1:" of rough work
 */
record Claim(Token name, Sign sign, boolean salvaged) {}
