package grader.lang.sign;

import grader.lang.source.Position;

/** {@code def name(parameter) = body}; the position is that of the name. */
record Definition(String name, String parameter, Expression body, Position at) {}
