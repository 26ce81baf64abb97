package grader.lang.lazy.compiler;

/**
 * A compiled program, in three texts, so that another {@code force} or {@code plus} can stand in.
 *
 * @param code starts with {@code main}, and calls {@code force} and {@code plus}
 * @param force defines {@code force}
 * @param plus defines {@code plus}, and calls {@code force}
 */
public record Compiled(String code, String force, String plus) {
    /** One file that runs as it is. */
    public String whole() {
        return String.join("\n", code, force, plus);
    }
}
