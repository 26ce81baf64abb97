package grader.grading.signtable;

import grader.lang.sign.Sign;

/** One cell, as an answer fills it. */
record Entry(Sign left, Sign right, Sign result, int line) {}
