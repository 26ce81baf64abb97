package grader.lang.types;

import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Tokens;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Supplier;

/** The most general type of a term, or the reason why it has none. */
public final class PrincipalType implements Typing {
    private final Optional<Type> type;
    private final Optional<Fault> error;

    private PrincipalType(Optional<Type> type, Optional<Fault> error) {
        this.type = type;
        this.error = error;
    }

    /** Runs an inference, which throws a type error for a term that has no type. */
    public static Typing of(Supplier<Type> inference) {
        try {
            return new PrincipalType(Optional.of(inference.get()), Optional.empty());
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.TYPE) {
                throw fault;
            }
            return new PrincipalType(Optional.empty(), Optional.of(fault));
        }
    }

    @Override
    public Optional<Fault> error() {
        return error;
    }

    @Override
    public String show() {
        return new TypeNotation(new Budget(Limits.GRADING)).show(type.orElseThrow(), Position.START);
    }

    @Override
    public boolean admits(Tokens tokens) {
        TypeNotation notation = new TypeNotation(new Budget(Limits.GRADING));
        Type claimed = notation.read(tokens);
        return type.isPresent() && generalises(type.get(), claimed, new IdentityHashMap<>(), notation);
    }

    private static boolean generalises(
            Type general, Type claimed, IdentityHashMap<Type, String> chosen, TypeNotation notation) {
        Type pattern = general.resolved();
        if (pattern instanceof Type.Unknown) {
            String instance = notation.show(claimed, Position.START);
            return chosen.computeIfAbsent(pattern, unseen -> instance).equals(instance);
        }
        boolean fits = pattern.getClass() == claimed.getClass();
        for (int i = 0; fits && i < pattern.parts().size(); i++) {
            fits = generalises(pattern.parts().get(i), claimed.parts().get(i), chosen, notation);
        }
        return fits;
    }
}
