package grader.grading.mipsprogram;

/** One input, and what a right program prints for it. */
record Case(String name, String input, Printed output, int weight) {}
