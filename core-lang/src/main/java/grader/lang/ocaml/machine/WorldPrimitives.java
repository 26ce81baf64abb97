package grader.lang.ocaml.machine;

import static grader.lang.ocaml.machine.Primitive.binary;
import static grader.lang.ocaml.machine.Primitive.unary;

/** The terminal, the random state and {@code exit}. */
final class WorldPrimitives {
    private static final int STANDARD_OUTPUT = 1;
    private static final int SEEDING_STEPS = 5_000;

    private WorldPrimitives() {}

    static Primitive named(String name) {
        return switch (name) {
            case "io.write" -> binary(WorldPrimitives::write);
            case "io.read" -> unary((machine, channel) -> Data.of(machine.store.terminal.read()));
            case "io.seed" -> unary(WorldPrimitives::seed);
            case "io.bits" -> unary((machine, unit) -> Data.of(machine.store.dice.bits()));
            case "io.exit" ->
                unary((machine, status) -> {
                    throw new Raise(new Exn(Outcome.EXIT, status));
                });
            default -> throw Primitive.unknown(name);
        };
    }

    private static Data write(Machine machine, Data channel, Data string) {
        byte[] bytes = ((Str) string).bytes;
        machine.budget.print(bytes.length, machine.at);
        if (channel.asInt() == STANDARD_OUTPUT) {
            machine.store.terminal.write(bytes);
        } else {
            machine.store.terminal.writeError(bytes);
        }
        return Data.UNIT;
    }

    private static Data seed(Machine machine, Data seed) {
        machine.spend(SEEDING_STEPS);
        machine.store.dice.seed(seed.asInt());
        return Data.UNIT;
    }
}
