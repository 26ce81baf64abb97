package grader.lang.vm;

import java.util.List;

/** Watches how high the stacks of a machine get. */
final class Peaks implements Runnable {
    private final Machine machine;
    private int variables;
    private int results;
    private int together;
    private long instructions;

    Peaks(Machine machine) {
        this.machine = machine;
        measure();
    }

    @Override
    public void run() {
        instructions++;
        measure();
    }

    private void measure() {
        int frames = machine.frames.count() + machine.openBlocks();
        variables = Math.max(variables, machine.variables.size());
        results = Math.max(results, machine.results.size());
        together = Math.max(together, machine.variables.size() + machine.results.size() + frames);
    }

    /** The most that both stacks held at once. A frame or a block counts for one, since even an empty one takes room. */
    int together() {
        return together;
    }

    List<String> facts() {
        return List.of("instructions run: " + instructions, "variables: " + variables, "results: " + results);
    }
}
