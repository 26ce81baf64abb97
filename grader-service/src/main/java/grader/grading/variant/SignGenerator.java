package grader.grading.variant;

import grader.exercise.Keys;
import grader.lang.sign.Analysis;
import grader.lang.sign.FixedPoint;
import grader.lang.sign.Referee;
import grader.lang.sign.Sign;
import grader.lang.sign.SignLanguage;
import grader.lang.sign.SignProgram;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.text.Spelling;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Writes sign programs with a stated number of functions and of rounds, on which no answer needs review. */
final class SignGenerator implements Generator {
    private static final String FUNCTIONS = "functions";
    private static final String ROUNDS = "rounds";
    private static final String NEEDS = "needs";
    private static final int MOST_ROUNDS = 5;

    @Override
    public String language() {
        return "sign";
    }

    @Override
    public Set<String> keys() {
        return Set.of(FUNCTIONS, ROUNDS, NEEDS);
    }

    @Override
    public Draw aimAt(Keys keys) {
        int functions = keys.has(FUNCTIONS) ? keys.integer(FUNCTIONS, 2, SignSketch.MOST_FUNCTIONS) : 3;
        int rounds = keys.has(ROUNDS) ? keys.integer(ROUNDS, 2, Math.min(functions, MOST_ROUNDS)) : 2;
        Analysis needs =
                keys.has(NEEDS) ? keys.choice(NEEDS, Spelling.index(List.of(Analysis.values()))) : Analysis.BASIC;
        return new Aim(functions, rounds, needs);
    }

    /** {@code needs} is the coarsest analysis that finds the exact signs, and the one whose rounds are counted. */
    private record Aim(int functions, int rounds, Analysis needs) implements Draw {
        @Override
        public Optional<String> attempt(Random random) {
            SignProgram program = new SignLanguage().parse(new SignSketch(random, functions, rounds, needs).text());
            return isHitBy(program) ? Optional.of(program.show()) : Optional.empty();
        }

        private boolean isHitBy(SignProgram program) {
            FixedPoint found = program.signs(needs, new Budget(Limits.GRADING));
            List<Sign> signs = program.functions().stream().map(found::signOf).toList();
            return found.rounds() == rounds
                    && isVaried(signs)
                    && coarserAnalysesFallShort(program, signs)
                    && everyOtherClaimIsRefuted(program, found);
        }

        /** One sign written everywhere is right for half of the functions at most, rounded up. */
        private boolean isVaried(List<Sign> signs) {
            return !signs.contains(Sign.BOT)
                    && Collections.frequency(signs, Sign.TOP) <= 1
                    && signs.stream().allMatch(sign -> Collections.frequency(signs, sign) <= (functions + 1) / 2);
        }

        private boolean coarserAnalysesFallShort(SignProgram program, List<Sign> signs) {
            for (Analysis coarser : EnumSet.range(Analysis.BASIC, needs)) {
                FixedPoint found = program.signs(coarser, new Budget(Limits.GRADING));
                if (coarser != needs
                        && program.functions().stream()
                                .map(found::signOf)
                                .toList()
                                .equals(signs)) {
                    return false;
                }
            }
            return true;
        }

        /** Then the signs are exact, so the sharper analyses, being sound, agree with them. */
        private static boolean everyOtherClaimIsRefuted(SignProgram program, FixedPoint found) {
            Referee referee = new Referee(program, new Budget(Limits.GRADING));
            for (String function : program.functions()) {
                for (Sign claim : Sign.values()) {
                    if (!found.signOf(function).isWithin(claim)
                            && referee.refuteSimply(function, claim).isEmpty()) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
