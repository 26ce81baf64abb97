package grader.grading.mipsprogram;

import grader.exercise.Keys;
import grader.grading.kind.Setting;
import grader.lang.source.Text;
import grader.mips.machine.MachineLimits;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the cases of exercise.yaml, and refuses those that no answer could pass. */
final class CaseReader {
    static final String CASES = "cases";

    private static final String INPUT = "input";
    private static final String OUTPUT = "output";
    private static final String WEIGHT = "weight";
    private static final int MOST_CASES = 100;
    private static final int MOST_WEIGHT = 1000;

    /** What one answer may cost, when it loops on every case. */
    private static final long MOST_INSTRUCTIONS = 100_000_000;

    private final Keys keys;
    private final Verbatim verbatim;
    private final MachineLimits limits;
    private final Comparison comparison;
    private final Optional<Reference> reference;

    CaseReader(Setting setting, MachineLimits limits, Comparison comparison, Optional<Reference> reference) {
        this.keys = setting.keys();
        this.verbatim = new Verbatim(setting.files());
        this.limits = limits;
        this.comparison = comparison;
        this.reference = reference;
    }

    List<Case> read() {
        Keys cases = keys.mapping(CASES);
        int count = cases.names().size();
        if (count == 0 || count > MOST_CASES) {
            throw keys.broken(CASES, "must hold from 1 to " + MOST_CASES + " cases");
        }
        if (count * Math.min(limits.steps(), limits.cycles()) > MOST_INSTRUCTIONS) {
            throw keys.broken(
                    CASES,
                    "would let one answer run more than " + MOST_INSTRUCTIONS
                            + " instructions; lower `max-steps` or `max-cycles`, or have fewer cases");
        }
        return cases.names().stream()
                .map(name -> read(name, cases.mapping(name)))
                .toList();
    }

    private Case read(String name, Keys fields) {
        fields.allowOnly(Set.of(INPUT, OUTPUT, WEIGHT));
        String input = fields.has(INPUT) ? text(name, fields, INPUT) : "";
        int weight = fields.has(WEIGHT) ? fields.integer(WEIGHT, 1, MOST_WEIGHT) : 1;
        return new Case(name, input, output(name, fields, input), weight);
    }

    private Printed output(String name, Keys fields, String input) {
        Optional<Printed> computed = reference.map(program -> program.output(name, input));
        if (!fields.has(OUTPUT)) {
            return computed.orElseThrow(() -> fields.broken(OUTPUT, "is missing, and no `reference` computes it"));
        }
        Printed given = Printed.ofText(text(name, fields, OUTPUT));
        if (given.bytes().length() > limits.outputBytes()) {
            throw fields.broken(OUTPUT, "is longer than the " + limits.outputBytes() + " bytes that a run may print");
        }
        Optional<Text> difference = computed.flatMap(output -> Difference.between(given, output, comparison));
        if (difference.isPresent()) {
            throw fields.broken(
                    OUTPUT,
                    "is not what the reference prints. " + difference.get().en());
        }
        return given;
    }

    private String text(String name, Keys fields, String key) {
        return verbatim.at(CASES, name, key)
                .orElseThrow(() -> fields.broken(key, "must be a text; put it between quotes"));
    }
}
