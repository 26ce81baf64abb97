package grader.grading.trace;

import grader.grading.Answers;
import grader.grading.kind.Kind;
import grader.grading.kind.LanguageKeys;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.state.History;
import grader.lang.program.SmallSteps;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import java.util.Optional;
import java.util.Set;

/** The student writes every small step of a program, or its state after each step. */
public final class TraceKind implements Kind {
    private static final int MOST_STEPS = 100;

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public boolean needsProgram() {
        return true;
    }

    @Override
    public Set<String> keys() {
        return Set.of(LanguageKeys.STRATEGY);
    }

    @Override
    public String example() {
        return "lazy-trace";
    }

    @Override
    public Question pose(Setting setting) {
        Optional<SmallSteps<?>> rules = setting.program().smallSteps();
        Question question = rules.isPresent() ? pose(rules.get(), setting) : poseStates(setting);
        if (question.difficulty() == 0) {
            throw setting.unsuitable("takes no step");
        }
        if (question.modelAnswer().orElseThrow().length() > Answers.MAX_CHARACTERS) {
            throw setting.unsuitable("has a trace that is longer than an answer may be");
        }
        return question;
    }

    private static Question poseStates(Setting setting) {
        Stepwise program = setting.program()
                .stepwise()
                .orElseThrow(() -> setting.unsuitable("is in a language that has no small steps to trace"));
        Strategy strategy = LanguageKeys.strategy(setting.keys(), setting.language());
        Question question =
                new StateTraceQuestion(program, strategy, History.of(program, strategy, StateTraceQuestion.RUN));
        if (question.difficulty() > MOST_STEPS) {
            throw setting.unsuitable("does not end within " + MOST_STEPS + " steps");
        }
        return question;
    }

    private static <S> Question pose(SmallSteps<S> rules, Setting setting) {
        if (setting.keys().has(LanguageKeys.STRATEGY)) {
            throw setting.keys().broken(LanguageKeys.STRATEGY, "does not go with small steps, whose order is fixed");
        }
        Road<S> road = Road.from(rules, rules.start(), MOST_STEPS, new Budget(Limits.GRADING));
        if (!road.ends()) {
            throw setting.unsuitable("does not end within " + MOST_STEPS + " steps");
        }

        for (int step = 1; step <= road.length(); step++) {
            checkWritable(rules, road.after(step).here(), setting);
        }
        return new TraceQuestion<>(rules, road);
    }

    /** A negative literal that is applied, for one, would be read back as a subtraction. */
    private static <S> void checkWritable(SmallSteps<S> rules, S state, Setting setting) {
        String shown = rules.show(state);
        if (shown.length() > Answers.MAX_CHARACTERS || !rules.same(state, rules.read(Lexer.read(shown)))) {
            throw setting.unsuitable("reaches a term that a student could not write: " + Excerpt.of(shown));
        }
    }
}
