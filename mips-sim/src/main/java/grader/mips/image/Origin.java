package grader.mips.image;

/**
 * The statement that an instruction comes from. For one from a macro, that is the macro's use.
 *
 * @param unit the name of its source text
 * @param statement as it was written, without label or comment
 */
public record Origin(String unit, int line, int column, String statement) {}
