package grader.similarity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Generates answers to {@code mips-force}, as students who work alone might write the natural algorithm. */
public final class ForceAnswers {
    private enum Slip {
        NONE,
        NO_UPDATE,
        NO_SECOND_FORCE,
        THUNK_IN_TEMPORARY,
        RETURN_ADDRESS_LOST,
        RESULT_IN_V0,
        FRAME_NOT_FREED,
        WRONG_TAG
    }

    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private final Slip slip;
    private final ForceComments comments;
    private final List<String> temporaries = new ArrayList<>(List.of("$t0", "$t1", "$t2", "$t3"));
    private final String indent;
    private final String zero;
    private final String add;
    private final int moves;
    private final int frame;
    private final int returnSlot;
    private final int thunkSlot;
    private final String saved;
    private final boolean frameFirst;
    private final boolean immediates;
    private final String done;
    private final String frozen;
    private final String thawed;
    private boolean jumpsToDone;

    private ForceAnswers(Random random) {
        this.random = random;
        slip = random.nextInt(10) < 7 ? Slip.NONE : Slip.values()[1 + random.nextInt(Slip.values().length - 1)];
        comments = new ForceComments(random);
        if (random.nextInt(3) == 0) {
            temporaries.addAll(List.of("$t4", "$t5", "$t9", "$a2"));
            Collections.shuffle(temporaries, random);
        }
        indent = pick("\t", "    ", "  ", "        ");
        zero = pick("0", "0", "");
        add = pick("addi", "addiu");
        moves = random.nextInt(8);
        frame = 4 * Integer.parseInt(pick("2", "2", "2", "3", "4", "6"));
        returnSlot = random.nextBoolean() ? frame - 4 : 0;
        thunkSlot = returnSlot == 0 ? 4 : 0;
        saved = random.nextInt(3) == 0 ? pick("$s0", "$s0", "$s1") : "";
        frameFirst = random.nextInt(3) == 0;
        immediates = random.nextBoolean();
        String prefix = pick("", "", "force_", "f_", "L_", "_");
        done = prefix + pick("done", "end", "fin", "ret", "out", "exit", "retour", "value", "finish");
        frozen = prefix + pick("thunk", "frozen", "glacon", "tag3", "eval", "case3", "gele", "compute");
        thawed = prefix + pick("thawed", "degele", "tag4", "case4", "cached", "forced", "known");
    }

    /** About seven in ten are right, and the others make one of the usual mistakes. */
    public static String answer(Random random) {
        return new ForceAnswers(random).write();
    }

    private String write() {
        if (random.nextInt(3) == 0) {
            emit(".text");
        }
        if (random.nextInt(4) == 0) {
            emit(".globl force");
        }
        lines.add("force:");
        if (frameFirst) {
            enter();
        }
        emit("lw " + temporaries.get(0) + ", " + zero + "($a0)", ForceComments.Step.TAG);
        switch (random.nextInt(5)) {
            case 0 -> thunkLast();
            case 1 -> thunkFirst();
            case 2 -> dispatchFirst();
            case 3 -> loadEarly();
            default -> valuesTogether();
        }
        return String.join("\n", lines) + "\n";
    }

    private void thunkLast() {
        skipValues();
        branchOnTag(3, frozen);
        unwrap();
        leave();
        lines.add(frozen + ":");
        thaw();
        if (random.nextBoolean()) {
            leave();
        }
        finish();
    }

    private void thunkFirst() {
        skipValues();
        branchOnTag(4, thawed);
        thaw();
        leave();
        lines.add(thawed + ":");
        unwrap();
        finish();
    }

    private void dispatchFirst() {
        either(() -> branchOnTag(3, frozen), () -> branchOnTag(4, thawed));
        leave();
        either(
                () -> {
                    lines.add(thawed + ":");
                    unwrap();
                    leave();
                },
                () -> {
                    lines.add(frozen + ":");
                    thaw();
                    leave();
                });
        if (jumpsToDone) {
            finish();
        }
    }

    private void loadEarly() {
        branch("bne", 4, frozen);
        unwrap();
        leave();
        lines.add(frozen + ":");
        branch("bne", 3, done);
        thaw();
        finish();
    }

    private void valuesTogether() {
        branchOnTag(3, frozen);
        branch(pick("bne", "blt"), 4, done);
        unwrap();
        finish();
        lines.add(frozen + ":");
        thaw();
        leave();
    }

    private void skipValues() {
        switch (random.nextInt(3)) {
            case 0 -> branch("ble", 2, done);
            case 1 -> branch("blt", 3, done);
            default -> {
                emit("slti " + temporaries.get(1) + ", " + temporaries.get(0) + ", 3");
                emit("bnez " + temporaries.get(1) + ", " + done, ForceComments.Step.TEST);
            }
        }
    }

    private void branchOnTag(int tag, String label) {
        branch("beq", tag, label);
    }

    private void branch(String mnemonic, int tag, String label) {
        if (!immediates) {
            emit("li " + temporaries.get(1) + ", " + tag);
        }
        String against = immediates ? Integer.toString(tag) : temporaries.get(1);
        emit(mnemonic + " " + temporaries.get(0) + ", " + against + ", " + label, ForceComments.Step.TEST);
    }

    private void unwrap() {
        if (random.nextInt(6) == 0) {
            String value = temporary();
            emit("lw " + value + ", 4($a0)", ForceComments.Step.UNWRAP);
            move("$a0", value);
        } else {
            emit("lw $a0, 4($a0)", ForceComments.Step.UNWRAP);
        }
    }

    private void thaw() {
        if (!frameFirst) {
            enter();
        }
        String kept = slip == Slip.THUNK_IN_TEMPORARY ? "$t7" : saved;
        either(() -> keepThunk(kept), this::loadClosure);
        String code = temporary();
        emit("lw " + code + ", 4($a1)", ForceComments.Step.CODE);
        if (random.nextInt(4) == 0) {
            emit(pick("li $a0, 0", "move $a0, $zero", "move $a0, $a1"));
        }
        emit("jalr " + code, ForceComments.Step.CALL);
        move("$a0", "$v0");
        if (slip != Slip.NO_SECOND_FORCE) {
            emit("jal force", ForceComments.Step.AGAIN);
        }
        if (slip != Slip.NO_UPDATE) {
            update(kept);
        }
        if (slip == Slip.RESULT_IN_V0) {
            move("$v0", "$a0");
            emit("li $a0, 0");
        }
        if (!frameFirst) {
            restore();
        }
    }

    private void keepThunk(String kept) {
        if (kept.isEmpty()) {
            emit("sw $a0, " + slot(thunkSlot), ForceComments.Step.SAVE);
        } else {
            move(kept, "$a0");
        }
    }

    private void loadClosure() {
        boolean direct = random.nextInt(4) > 0;
        String closure = direct ? "$a1" : temporary();
        emit("lw " + closure + ", 4($a0)", ForceComments.Step.CLOSURE);
        if (!direct) {
            move("$a1", closure);
        }
    }

    private void update(String kept) {
        int first = random.nextInt(3);
        String thunk = kept.isEmpty() ? temporaries.get(first) : kept;
        String tag = temporaries.get((first + 1) % 3);
        Runnable loadTag = () -> emit("li " + tag + ", " + (slip == Slip.WRONG_TAG ? 3 : 4));
        boolean tagEarly = random.nextInt(4) == 0;
        if (tagEarly) {
            loadTag.run();
        }
        if (kept.isEmpty()) {
            emit("lw " + thunk + ", " + slot(thunkSlot), ForceComments.Step.RESTORE);
        }
        either(() -> emit("sw $a0, 4(" + thunk + ")", ForceComments.Step.UPDATE), () -> {
            if (!tagEarly) {
                loadTag.run();
            }
            emit("sw " + tag + ", " + zero + "(" + thunk + ")", ForceComments.Step.UPDATE);
        });
    }

    private void enter() {
        emit(random.nextInt(5) == 0 ? "subu $sp, $sp, " + frame : add + " $sp, $sp, -" + frame);
        either(() -> emit("sw $ra, " + slot(returnSlot), ForceComments.Step.SAVE), () -> onSaved("sw"));
    }

    private void restore() {
        either(() -> onSaved("lw"), () -> {
            if (slip != Slip.RETURN_ADDRESS_LOST) {
                emit("lw $ra, " + slot(returnSlot), ForceComments.Step.RESTORE);
            }
        });
        if (slip != Slip.FRAME_NOT_FREED) {
            emit(add + " $sp, $sp, " + frame);
        }
    }

    private void onSaved(String mnemonic) {
        if (!saved.isEmpty()) {
            emit(mnemonic + " " + saved + ", " + slot(thunkSlot));
        }
    }

    private void leave() {
        boolean jumps = frameFirst || random.nextInt(5) == 0;
        jumpsToDone |= jumps;
        emit(jumps ? pick("j ", "b ") + done : "jr $ra");
    }

    private void finish() {
        lines.add(done + ":");
        if (frameFirst) {
            restore();
        }
        emit("jr $ra", ForceComments.Step.RETURN);
    }

    private void move(String target, String source) {
        emit(
                switch (moves) {
                    case 0 -> "add " + target + ", " + source + ", $zero";
                    case 1 -> add + " " + target + ", " + source + ", 0";
                    default -> "move " + target + ", " + source;
                });
    }

    private void either(Runnable one, Runnable other) {
        boolean inOrder = random.nextBoolean();
        (inOrder ? one : other).run();
        (inOrder ? other : one).run();
    }

    private String slot(int offset) {
        return (offset == 0 ? zero : Integer.toString(offset)) + "($sp)";
    }

    private String temporary() {
        return temporaries.get(random.nextInt(3));
    }

    private void emit(String instruction) {
        lines.add(indent + instruction);
    }

    private void emit(String instruction, ForceComments.Step step) {
        emit(instruction + comments.on(step));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
