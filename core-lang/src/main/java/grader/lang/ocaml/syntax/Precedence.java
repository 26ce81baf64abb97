package grader.lang.ocaml.syntax;

import java.util.List;

/** How tightly an infix operator binds, loosest first. */
enum Precedence {
    NONE(false),
    ASSIGNMENT(true),
    COMMA(false),
    OR(true),
    AND(true),
    COMPARISON(false),
    CONCATENATION(true),
    CONS(true),
    SUM(false),
    PRODUCT(false),
    POWER(true),
    OPERAND(false);

    private static final List<Precedence> ALL = List.of(values());

    private final boolean toTheRight;

    Precedence(boolean toTheRight) {
        this.toTheRight = toTheRight;
    }

    static Precedence of(String spelling) {
        return switch (spelling) {
            case "", "|", "|]", "->", "<-" -> NONE;
            case ":=" -> ASSIGNMENT;
            case "," -> COMMA;
            case "||", "or" -> OR;
            case "&&", "&" -> AND;
            case "!=" -> COMPARISON;
            case "::" -> CONS;
            case "mod", "land", "lor", "lxor" -> PRODUCT;
            case "lsl", "lsr", "asr" -> POWER;
            default ->
                switch (spelling.charAt(0)) {
                    case '=', '<', '>', '|', '&', '$' -> COMPARISON;
                    case '@', '^' -> CONCATENATION;
                    case '+', '-' -> SUM;
                    case '*', '/', '%' -> spelling.startsWith("**") ? POWER : PRODUCT;
                    default -> NONE;
                };
        };
    }

    static boolean isPrefix(String spelling) {
        return spelling.startsWith("!")
                ? !spelling.equals("!=")
                : spelling.length() > 1 && (spelling.startsWith("~") || spelling.startsWith("?"));
    }

    /** Whether this can be the name of a value, between parentheses. */
    static boolean isOperator(String spelling) {
        Precedence infix = of(spelling);
        return isPrefix(spelling) || (infix != NONE && infix != COMMA && infix != CONS);
    }

    Precedence tighter() {
        return ALL.get(ALL.indexOf(this) + 1);
    }

    /** The loosest operator that the right operand may hold. */
    Precedence ofRightOperand() {
        return toTheRight ? this : tighter();
    }
}
