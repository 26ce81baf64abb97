package grader.grading.kind;

import grader.lang.program.Language;
import grader.lang.source.Text;
import java.util.Map;

/** A short example of the form of an answer, in Markdown, to end a kind's instructions. */
public final class ShortExample {
    private static final Text INTRODUCED = new Text(
            "{0}\n\nAn answer to another exercise could be:\n\n```\n{1}\n```\n",
            "{0}\n\nUne réponse à un autre exercice pourrait être :\n\n```\n{1}\n```\n");
    private static final Map<String, String> PROGRAMS = Map.of(
            "sign", "def double(x) = x + x",
            "lazy", "let double = fun x -> + x x in double 21",
            "aps", "[\n  FUN double int [x:int] (add x x);\n  ECHO (double 21)\n]",
            "pcf", "Let double = Fun x -> x + x ;;\ndouble 21",
            "expr", "def double(x) := x + x\nval y := double(21)",
            "vm", "remember 20\nremember 22\nadd",
            "ml", "let double x = x + x\nlet () = print_int (double 21)");

    private ShortExample() {}

    public static Text after(Text instructions, String example) {
        return INTRODUCED.with(instructions, example);
    }

    /** With a small program of the language. */
    public static Text after(Text instructions, Language language) {
        String program = PROGRAMS.get(language.name());
        return program == null ? instructions : after(instructions, program);
    }
}
