package grader.lang.lazy.compiler;

import grader.lang.source.Position;
import java.util.List;

/** Generates the code of one routine. The code of a term leaves its value, which may be a thunk, in {@code $v0}. */
final class RoutineWriter {
    /** What follows a term. */
    private enum Then {
        CONTINUE,
        RETURN
    }

    private final Closures closures;
    private final Listing out;
    private final StackFrame frame;

    private RoutineWriter(Closures closures, Listing out, List<Strict.Variable> captured) {
        this.closures = closures;
        this.out = out;
        this.frame = new StackFrame(out, captured);
    }

    static void writeMain(Strict program, Closures closures, Listing out) {
        out.label("main");
        new RoutineWriter(closures, out, List.of()).forced(program);
        out.emit("j", "finish");
    }

    static void write(Routine routine, Closures closures, Listing out) {
        new RoutineWriter(closures, out, routine.captured()).routine(routine);
    }

    private void routine(Routine routine) {
        Position at = routine.source().at();
        String place = " at " + at.line() + ":" + at.column();
        out.blankLine();
        if (routine.source() instanceof Strict.Fun fun) {
            out.label(routine.label()).comment("fun " + fun.parameter().name() + place);
            frame.enter();
            frame.bind(fun.parameter(), "$a0");
        } else {
            out.label(routine.label()).comment("the term" + place);
            out.emit("la", "$t0", "needs_itself");
            out.emit("sw", "$t0", "4($a1)").comment("a second call would be a loop");
            frame.enter();
        }
        term(routine.source().body(), Then.RETURN);
    }

    private void term(Strict term, Then then) {
        if (term instanceof Strict.Apply apply) {
            apply(apply, then);
        } else if (term instanceof Strict.Let let) {
            term(let.bound(), Then.CONTINUE);
            frame.bind(let.variable(), "$v0");
            scoped(let.body(), 1, then);
        } else if (term instanceof Strict.LetRec let) {
            letRec(let, then);
        } else if (term instanceof Strict.IfZero ifz) {
            ifZero(ifz, then);
        } else if (term instanceof Strict.Match match) {
            match(match, then);
        } else {
            simple(term);
            if (then == Then.RETURN) {
                frame.leave();
                out.emit("jr", "$ra");
            }
        }
    }

    /** A term that has no part in tail position. */
    private void simple(Strict term) {
        if (term instanceof Strict.Variable variable) {
            frame.load("$v0", variable);
        } else if (term instanceof Strict.Int integer) {
            out.emit("li", "$a0", integer.value()).emit("jal", "make_int");
        } else if (term instanceof Strict.Fun fun) {
            closure(fun);
        } else if (term instanceof Strict.Freeze freeze) {
            closure(freeze);
            out.emit("move", "$a0", "$v0").emit("jal", "make_thunk");
        } else if (term instanceof Strict.Arithmetic arithmetic) {
            arithmetic(arithmetic);
        } else if (term instanceof Strict.Print print) {
            forced(print.argument());
            out.emit("jal", "affiche");
        } else if (term instanceof Strict.Cons cons) {
            term(cons.head(), Then.CONTINUE);
            withSecond("$v0", cons.tail());
            out.emit("jal", "make_cell");
        } else if (term instanceof Strict.Nil) {
            out.emit("li", "$a0", 0).emit("li", "$a1", 0).emit("jal", "make_cell");
        } else {
            throw new AssertionError("No rule for " + term);
        }
    }

    /** Leaves in {@code $a0} a value that is not a thunk. */
    private void forced(Strict term) {
        term(term, Then.CONTINUE);
        out.emit("move", "$a0", "$v0").emit("jal", "force");
    }

    /** Leaves in {@code $a0} what the register {@code first} holds now, and in {@code $a1} the value of a term. */
    private void withSecond(String first, Strict second) {
        frame.push(first);
        term(second, Then.CONTINUE);
        out.emit("move", "$a1", "$v0");
        frame.pop("$a0");
    }

    private void apply(Strict.Apply apply, Then then) {
        forced(apply.function());
        frame.push("$a0");
        term(apply.argument(), Then.CONTINUE);
        out.emit("move", "$a0", "$v0");
        frame.pop("$a1");
        out.emit("lw", "$t0", "4($a1)");
        if (then == Then.RETURN) {
            frame.leave();
            out.emit("jr", "$t0").comment("tail call");
        } else {
            out.emit("jalr", "$t0");
        }
    }

    private void arithmetic(Strict.Arithmetic arithmetic) {
        // The left operand is forced first, because `plus` may force in either order and `affiche` would show it.
        // It is then passed as it was, a thawed thunk perhaps.
        term(arithmetic.left(), Then.CONTINUE);
        frame.push("$v0");
        out.emit("move", "$a0", "$v0").emit("jal", "force");
        term(arithmetic.right(), Then.CONTINUE);
        out.emit("move", "$a1", "$v0");
        frame.pop("$a0");
        String routine = switch (arithmetic.operator()) {
            case ADD -> "sum";
            case SUB -> "difference";
            case MUL -> "product";
            case DIV -> "quotient";
        };
        out.emit("jal", routine);
    }

    /** The thunk is made first and filled in last, since its own closure holds it. */
    private void letRec(Strict.LetRec let, Then then) {
        out.emit("li", "$a0", 0).emit("jal", "make_thunk");
        frame.bind(let.variable(), "$v0");
        closure(let.bound());
        frame.load("$t0", let.variable());
        out.emit("sw", "$v0", "4($t0)");
        scoped(let.body(), 1, then);
    }

    private void ifZero(Strict.IfZero ifz, Then then) {
        String suffix = out.freshSuffix();
        forced(ifz.test());
        branchOnField("zero" + suffix, "not_zero" + suffix);
        term(ifz.ifZero(), then);
        secondArm("not_zero" + suffix, "end" + suffix, then);
        term(ifz.otherwise(), then);
        join("end" + suffix, then);
    }

    private void match(Strict.Match match, Then then) {
        String suffix = out.freshSuffix();
        forced(match.list());
        branchOnField("nil" + suffix, "cons" + suffix);
        term(match.ifNil(), then);
        secondArm("cons" + suffix, "end" + suffix, then);
        frame.bind(match.head(), "$t0");
        out.emit("lw", "$t0", "8($a0)");
        frame.bind(match.tail(), "$t0");
        scoped(match.ifCons(), 2, then);
        join("end" + suffix, then);
    }

    /** Tests the word after the tag of {@code $a0}, left in {@code $t0}. A jump reaches further than a branch. */
    private void branchOnField(String ifZero, String otherwise) {
        out.emit("lw", "$t0", "4($a0)").emit("beqz", "$t0", ifZero).emit("j", otherwise);
        out.label(ifZero);
    }

    private void secondArm(String arm, String end, Then then) {
        if (then == Then.CONTINUE) {
            out.emit("j", end);
        }
        out.label(arm);
    }

    private void join(String end, Then then) {
        if (then == Then.CONTINUE) {
            out.label(end);
        }
    }

    /** A term, after which the latest variables leave the stack. */
    private void scoped(Strict body, int variables, Then then) {
        term(body, then);
        if (then == Then.CONTINUE) {
            frame.drop(variables);
        } else {
            frame.forget(variables);
        }
    }

    private void closure(Strict.Abstraction source) {
        Routine routine = closures.of(source);
        int offset = StackFrame.FIRST_FIELD;
        out.emit("li", "$a0", offset + StackFrame.WORD * routine.captured().size());
        out.emit("la", "$a1", routine.label()).emit("jal", "make_closure");
        for (Strict.Variable variable : routine.captured()) {
            frame.load("$t0", variable);
            out.emit("sw", "$t0", offset + "($v0)");
            offset += StackFrame.WORD;
        }
    }
}
