package grader.lang.aps.typing;

import grader.lang.aps.syntax.Printer;
import grader.lang.aps.syntax.Type;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** The typing rules that can fail, under their names in the course, and how they fail. */
enum Rule {
    CONST,
    VAR,
    FUN,
    FUNREC,
    PROC,
    PROCREC,
    ECHO,
    SET,
    IF,
    WHILE,
    CALL,
    LVAR,
    LNTH,
    AND,
    OR,
    ABS,
    APP,
    ALLOC,
    LEN,
    NTH,
    VSET;

    private static final Text BROKEN = new Text("rule {0}: {1}", "règle {0} : {1}");
    private static final Text MISMATCH = new Text("expected {0}, found {1}", "on attend {0}, on trouve {1}");

    Fault broken(Text why, Position at) {
        return new Fault(Fault.Kind.TYPE, at, BROKEN.with(name(), why));
    }

    Fault mismatch(Text expected, Type found, Position at) {
        return broken(MISMATCH.with(expected, quoted(found)), at);
    }

    static Text quoted(Type type) {
        return Text.of("`" + Excerpt.of(Printer.show(type)) + "`");
    }
}
