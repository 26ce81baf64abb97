package grader.exam;

import java.util.List;

/**
 * The part of a file that answers one question. Its lines have the numbers that they have in the file.
 *
 * @param readings with what follows the heading on its line, and without, since that may be a title
 */
record Piece(String file, List<String> readings) {
    String text() {
        return readings.get(0);
    }
}
