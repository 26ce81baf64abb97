package grader.lang.ocaml.typing;

import static java.util.Objects.requireNonNull;

import grader.lang.ocaml.syntax.PatternTerm;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The type of {@code x} in {@code pattern as x}. It is rebuilt from the pattern, and may be more general than the type
 * matched: {@code None as x} is an option of anything.
 */
final class AliasTypes {
    private record Construction(Maker maker, List<PatternTerm> arguments, List<Type> types) {}

    private final Typer typer;
    private final IdentityHashMap<PatternTerm, Type> matched = new IdentityHashMap<>(4);
    private final IdentityHashMap<PatternTerm, Construction> constructions = new IdentityHashMap<>(2);

    AliasTypes(Typer typer) {
        this.typer = typer;
    }

    void record(PatternTerm pattern, Type type) {
        matched.put(pattern, type);
    }

    void record(PatternTerm pattern, Maker maker, List<PatternTerm> arguments, List<Type> types) {
        constructions.put(pattern, new Construction(maker, arguments, types));
    }

    Type of(PatternTerm pattern) {
        return of(pattern, requireNonNull(matched.get(pattern)));
    }

    private Type of(PatternTerm pattern, Type matchedType) {
        typer.allowance.spend(1);
        Construction construction = constructions.get(pattern);
        if (construction != null) {
            Type.Named type = typer.solver.fresh(construction.maker().made());
            List<Type> arguments = typer.data.arguments(construction.maker(), type);
            for (int index = 0; index < arguments.size(); index++) {
                Type argument = of(
                        construction.arguments().get(index),
                        construction.types().get(index));
                typer.require(argument, arguments.get(index), pattern.at(), Mismatch.PATTERN);
            }
            return type;
        }
        if (pattern instanceof PatternTerm.Tuple tuple) {
            List<Type> components = new ArrayList<>();
            for (PatternTerm component : tuple.components()) {
                components.add(of(component));
            }
            return new Type.Tuple(components);
        }
        if (pattern instanceof PatternTerm.Or or) {
            return common(or.alternatives());
        }
        if (pattern instanceof PatternTerm.ListOf list) {
            Type type = Predefined.apply(Predefined.LIST, common(list.elements()));
            if (list.tail() != null) {
                typer.require(of(list.tail()), type, pattern.at(), Mismatch.PATTERN);
            }
            return type;
        }
        return pattern instanceof PatternTerm.Alias alias ? of(alias.pattern()) : matchedType;
    }

    private Type common(List<PatternTerm> patterns) {
        Type type = typer.solver.fresh();
        for (PatternTerm pattern : patterns) {
            typer.require(of(pattern), type, pattern.at(), Mismatch.PATTERN);
        }
        return type;
    }
}
