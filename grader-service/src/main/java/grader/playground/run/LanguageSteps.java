package grader.playground.run;

import grader.lang.program.Datum;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.running.Reductions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Records the reductions or the states of a program, in a language that has either. */
final class LanguageSteps {
    private static final Text BY_NAME = new Text(
            "The steps are by name, whatever the strategy, so they may repeat or skip work, and print otherwise.",
            "Les étapes sont par nom, quelle que soit la stratégie : elles peuvent répéter ou omettre des calculs,"
                    + " et afficher autre chose.");

    private final Gathered gathered;
    private final Recorder recorder = new Recorder();
    private final Budget budget = new Budget(Bounds.ASIDE);

    LanguageSteps(Gathered gathered) {
        this.gathered = gathered;
    }

    void record(Program program, Strategy strategy) {
        program.smallSteps().ifPresent(rules -> {
            if (strategy != Strategy.NAME) {
                gathered.note(BY_NAME);
            }
            recorder.record(gathered, () -> reduce(rules));
        });
        program.stepwise().ifPresent(states -> recorder.record(gathered, () -> watch(states, strategy)));
    }

    private <S> void reduce(SmallSteps<S> rules) {
        recorder.start(List.of(cell(Area.TERM, 0, "", rules.show(rules.start()))));
        Reductions.follow(rules, budget, step -> {
            step.printed().ifPresent(recorder.output::line);
            recorder.add(null, rules.show(step.redex()), List.of(cell(Area.TERM, 0, "", rules.show(step.next()))));
        });
    }

    private void watch(Stepwise program, Strategy strategy) {
        recorder.start(List.of());
        program.run(strategy, budget, recorder.output::line, moment -> {
            List<Cell> cells = switch (program.places()) {
                case VARIABLES -> named(Area.VARIABLES, moment.state());
                case REFERENCES -> named(Area.REFERENCES, moment.state());
                case STACKS -> stacks(moment.state());
            };
            recorder.add(gathered.lineOf(moment.at()), moment.step(), cells);
        });
    }

    private List<Cell> named(Area area, Map<String, Datum> state) {
        List<Cell> cells = new ArrayList<>();
        state.forEach((name, content) -> cells.add(cell(area, cells.size(), name, content.show())));
        return cells;
    }

    /** A slot is ranked from the bottom, so that a push changes no other. */
    private List<Cell> stacks(Map<String, Datum> state) {
        List<Cell> cells = new ArrayList<>();
        state.forEach((name, stack) -> {
            Area area = name.equals("variables") ? Area.VARIABLE_STACK : Area.RESULT_STACK;
            List<Datum> topFirst = ((Datum.Sequence) stack).items();
            for (int i = 0; i < topFirst.size(); i++) {
                cells.add(cell(area, i - topFirst.size(), "", topFirst.get(i).show()));
            }
        });
        return cells;
    }

    /** Writing a value out is work too, even when little of it is kept. */
    private Cell cell(Area area, int rank, String name, String value) {
        budget.spend(1L + (value.length() / 8), Position.START);
        return new Cell(area, rank, name, Bounds.cut(value, Bounds.CELL));
    }
}
