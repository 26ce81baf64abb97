package grader.lang.expr;

import grader.lang.source.Position;
import grader.lang.vm.Operation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The constructs that an exercise can forbid. */
final class Constructs {
    static final List<String> ALL = Stream.concat(
                    Stream.of("def", "val", "let", "if", "call"),
                    Arrays.stream(Operation.values()).map(Operation::symbol))
            .toList();

    private Constructs() {}

    static Map<String, Position> usedBy(Resolved program) {
        Map<String, Position> used = new HashMap<>();
        for (Declaration declaration : program.declarations()) {
            if (!declaration.name().isEmpty()) {
                used.putIfAbsent(
                        declaration instanceof Declaration.Def ? "def" : "val",
                        declaration.binder().at());
            }
            declaration.body().walk(part -> nameOf(part).ifPresent(name -> used.putIfAbsent(name, part.at())));
        }
        return used;
    }

    private static Optional<String> nameOf(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return Optional.of(binary.operation().symbol());
        }
        if (expression instanceof Expression.Let) {
            return Optional.of("let");
        }
        if (expression instanceof Expression.If) {
            return Optional.of("if");
        }
        return expression instanceof Expression.Call ? Optional.of("call") : Optional.empty();
    }
}
