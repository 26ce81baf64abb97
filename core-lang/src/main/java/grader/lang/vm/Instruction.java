package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Position;

/**
 * One line of machine code.
 *
 * @param first a count, or the place of a label
 * @param second likewise
 * @param value what {@code remember} pushes
 */
record Instruction(Opcode opcode, int first, int second, Datum value, String text, Position at) {}
