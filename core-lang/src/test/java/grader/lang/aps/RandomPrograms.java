package grader.lang.aps;

import java.util.Random;

/** Well-typed programs that end, read only what they have written, and index only within bounds. */
final class RandomPrograms {
    private static final String PRELUDE = """
            CONST k int 3; VAR x int; SET x 1; VAR y int; SET y 2;
            FUN pair (vec int) [a:int, b:int] (vset (vset (alloc 2) 0 a) 1 b);
            VAR u (vec int); SET u (pair 1 2); CONST v (vec int) (pair 3 4);
            FUN f int [a:int] (add a x); PROC p [var a:int, b:int] [SET a (sub b a)];
            """;

    private final Random random;
    private final boolean throughClosures;

    /** @param throughClosures whether each integer goes through a call, which must change nothing */
    RandomPrograms(long seed, boolean throughClosures) {
        this.random = new Random(seed);
        this.throughClosures = throughClosures;
    }

    String program() {
        return "[" + PRELUDE + "IF true " + block(3) + " [ECHO 0]; ECHO x; ECHO y; ECHO (nth u 0); ECHO (nth v 1)]";
    }

    private String block(int depth) {
        return "[" + command(depth) + "; " + command(depth) + "; " + command(depth) + "; ECHO " + integer(2) + "]";
    }

    private String command(int depth) {
        return switch (random.nextInt(depth == 0 ? 6 : 9)) {
            case 0 -> "CONST k int " + integer(3);
            case 1 -> "FUN f int [k:int] " + integer(2);
            case 2, 3 -> "SET " + place() + " " + integer(3);
            case 4 -> "SET u " + vector(2);
            case 5 -> "CALL p (adr " + place() + ") " + integer(2);
            case 6 -> "IF " + truth(2) + " " + block(depth - 1) + " " + block(depth - 1);
            case 7 -> "PROC p [var x:int, k:int] " + block(depth - 1);
            default -> "VAR i int; SET i 0; WHILE (lt i 2) [SET i (add i 1); " + command(depth - 1) + "; ECHO x]";
        };
    }

    private String place() {
        return random.nextBoolean() ? oneOf("x", "y") : "(nth " + oneOf("u", "v") + " " + index(1) + ")";
    }

    private String integer(int depth) {
        int below = depth - 1;
        String plain = switch (random.nextInt(depth == 0 ? 2 : 8)) {
            case 0 -> Integer.toString(random.nextInt(19) - 9);
            case 1 -> oneOf("x", "y", "k");
            case 2 -> "(" + oneOf("add", "sub") + " " + integer(below) + " " + integer(below) + ")";
            case 3 -> "(if " + truth(below) + " " + integer(below) + " " + integer(below) + ")";
            case 4 -> "(f " + integer(below) + ")";
            case 5 -> "([k:int] " + integer(below) + " " + integer(below) + ")";
            default -> "(nth " + vector(below) + " " + index(below) + ")";
        };
        return throughClosures ? "([z:int] z " + plain + ")" : plain;
    }

    private String index(int depth) {
        return depth == 0 ? oneOf("0", "1") : "(if " + truth(depth - 1) + " 0 1)";
    }

    private String truth(int depth) {
        return switch (random.nextInt(depth == 0 ? 1 : 4)) {
            case 1 -> "(not " + truth(depth - 1) + ")";
            case 2 -> "(" + oneOf("and", "or") + " " + truth(depth - 1) + " " + truth(depth - 1) + ")";
            default -> "(" + oneOf("lt", "eq") + " " + integer(depth) + " " + integer(depth) + ")";
        };
    }

    private String vector(int depth) {
        return switch (random.nextInt(depth == 0 ? 1 : 4)) {
            case 0 -> oneOf("u", "v");
            case 1 -> "(pair " + integer(depth - 1) + " " + integer(depth - 1) + ")";
            default -> "(vset " + vector(depth - 1) + " " + index(depth - 1) + " " + integer(depth - 1) + ")";
        };
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
