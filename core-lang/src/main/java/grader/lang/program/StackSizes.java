package grader.lang.program;

/** The room that compiled code needs, calls not followed: s_v on the stack of variables, s_r on that of results. */
public record StackSizes(int variables, int results) {}
