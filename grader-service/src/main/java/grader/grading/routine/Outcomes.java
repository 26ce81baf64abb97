package grader.grading.routine;

import grader.lang.source.Text;
import grader.mips.check.CheckedRoutine;
import grader.mips.image.Origin;
import grader.mips.isa.Register;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Compares what a call of the routine leaves with what it should. */
record Outcomes(Signature signature, Witness witness, Callees callees, Temper temper) {
    private static final Text RESULT = new Text(
            "`{0}` returns with {1} in `{2}`, where `{3}` is expected{4}",
            "`{0}` retourne avec {1} dans `{2}`, où l'on attend `{3}`{4}");
    private static final Text NO_RESULT = new Text("no result", "aucun résultat");
    private static final Text NO_BLOCK = new Text(
            "`{0}` returns with {1} in `{2}`, which is not the address of a new block of {3} bytes from `sbrk`",
            "`{0}` retourne avec {1} dans `{2}`, qui n'est pas l'adresse d'un bloc neuf de {3} octets fourni par `sbrk`");
    private static final Text OLD_BLOCK = new Text(
            "`{0}` returns the block `{1}`, which already existed; the result must be a new block from `sbrk`",
            "`{0}` renvoie le bloc `{1}`, qui existait déjà ; le résultat doit être un bloc neuf fourni par `sbrk`");
    private static final Text CONTENTS = new Text(
            "the block that `{0}` returns is `{1}`, where `{2}` is expected",
            "le bloc que renvoie `{0}` est `{1}`, alors qu'on attend `{2}`");
    private static final Text LEFT = new Text(
            "the block `{0}` is left as `{1}`, and must be `{2}`",
            "le bloc `{0}` est laissé à `{1}`, et doit valoir `{2}`");
    private static final Text CHANGED = new Text(
            "this changes the block `{0}` to `{1}`; it must stay `{2}`",
            "ceci change le bloc `{0}` en `{1}` ; il doit rester `{2}`");
    private static final Text BOTH = new Text("{0}; {1}", "{0} ; {1}");
    private static final String UNNAMED_RESULT = "result";

    /** A call from a callee is nested: the calls around it have not finished their work. */
    enum Depth {
        OUTERMOST,
        NESTED
    }

    /** Throws a {@link Failure} unless the call that has just returned did all it had to. */
    void check(Call call, Depth depth) {
        Optional<Text> skipped = depth == Depth.OUTERMOST ? callees.missing() : Optional.empty();
        if (call.returns().isPresent()) {
            Register register = signature.result().orElseThrow();
            if (call.returns().get() instanceof Call.NewBlock block) {
                checkNewBlock(register, block.words(), skipped);
                int address = witness.machine().get(register);
                witness.heap().adopt(call.alias().orElse(UNNAMED_RESULT), address, block.words());
            } else if (call.returns().get() instanceof Call.Exactly exactly) {
                checkValue(register, exactly.word());
            }
            call.alias()
                    .ifPresent(
                            name -> witness.heap().alias(name, witness.machine().get(register)));
        }
        witness.heap().expect(call.leaves());
        checkHeap(block -> depth == Depth.OUTERMOST || call.leaves().containsKey(block));
    }

    void checkHeap(Predicate<String> checked) {
        witness.heap().difference(checked).ifPresent(difference -> {
            Text reason = (difference.mayChange() ? LEFT : CHANGED)
                    .with(difference.block(), difference.actual(), difference.expected());
            throw new Failure(Mistake.WRONG_HEAP, writerOf(difference.address()), reason);
        });
    }

    private void checkValue(Register register, Word expected) {
        if (!witness.holds(register, expected)) {
            witness.explainGarbage(register, expected);
            Text held = witness.contents(register).orElse(NO_RESULT);
            Text reason = RESULT.with(signature.routine(), held, register, expected, witness.whereIs(expected));
            throw new Failure(Mistake.WRONG_RESULT, witness.routine().lastStatement(), reason);
        }
    }

    private void checkNewBlock(Register register, List<Word> words, Optional<Text> skipped) {
        CheckedRoutine routine = witness.routine();
        int address = witness.machine().get(register);
        Origin setter = routine.writerOf(register).orElseGet(routine::lastStatement);
        witness.heap().overlapping(address, words.size()).ifPresent(block -> {
            throw new Failure(Mistake.NOT_A_NEW_BLOCK, setter, OLD_BLOCK.with(signature.routine(), block));
        });
        int needed = temper == Temper.HOSTILE ? words.size() : 1;
        boolean allocated = IntStream.range(0, needed).allMatch(i -> routine.isAllocated(address + 4 * i));
        if (!allocated || address % 4 != 0 || routine.holdsGarbage(register)) {
            witness.explainGarbage(register, new Word.Any());
            Text held = witness.contents(register).orElse(NO_RESULT);
            Text reason = NO_BLOCK.with(signature.routine(), held, register, 4 * words.size());
            throw new Failure(Mistake.NOT_A_NEW_BLOCK, setter, reason);
        }
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            if (!(word instanceof Word.Any) && !witness.heap().matches(word, routine.takeWord(address + 4 * i))) {
                String actual = witness.heap().showWords(address, words.size());
                Text reason = CONTENTS.with(signature.routine(), actual, Word.showBlock(words));
                Text explained =
                        skipped.map(clause -> BOTH.with(reason, clause)).orElse(reason);
                throw new Failure(Mistake.WRONG_RESULT, writerOf(address + 4 * i), explained);
            }
        }
    }

    private Origin writerOf(int address) {
        return witness.routine().writerOf(address).orElseGet(witness.routine()::lastStatement);
    }
}
