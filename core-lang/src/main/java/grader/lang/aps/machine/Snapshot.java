package grader.lang.aps.machine;

import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Printer;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The variables and constants of the main program, after one of its steps. */
record Snapshot(Command done, Visible names, Machine machine) implements Stepwise.Moment {
    private static final int LONGEST_STEP = 60;
    private static final int CHARACTERS_PER_STEP = 8;

    @Override
    public Position at() {
        return done.at();
    }

    @Override
    public String step() {
        String text = Printer.show(done);
        machine.spend(text.length() / CHARACTERS_PER_STEP);
        return text.length() <= LONGEST_STEP ? text : text.substring(0, text.lastIndexOf(' ', LONGEST_STEP)) + " …";
    }

    @Override
    public Map<String, Datum> state() {
        Exporter exporter = new Exporter(machine);
        Map<String, Datum> state = new LinkedHashMap<>();
        for (Visible.Place place : names.data(machine)) {
            state.put(place.name(), exporter.datum(place.content(machine)));
        }
        return state;
    }

    @Override
    public void overwrite(Map<String, Datum> state) {
        Map<String, Datum> present = state();
        Importer importer = new Importer();
        for (Visible.Place place : names.data(machine)) {
            Datum given = state.get(place.name());
            Datum content = given != null && suits(given, place) ? given : present.get(place.name());
            Object value = importer.value(Objects.requireNonNull(content), place.content(machine));
            if (machine.slot(place.slot()) instanceof Address address) {
                address.store(value);
            } else {
                machine.bind(place.slot(), Objects.requireNonNull(value));
            }
        }
    }

    private static boolean suits(Datum given, Visible.Place place) {
        return Importer.suits(place.isVariable() ? new Datum.Reference(given) : given, place.type());
    }
}
