package grader.lang.pcf.syntax;

import grader.lang.source.Operator;
import grader.lang.source.Position;
import grader.lang.types.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A term, with the constructors of the course. {@code Let Rec} and functions of several parameters are sugar. */
public sealed interface Term {
    Position at();

    /** Its direct subterms, in the order of the text. */
    default List<Term> parts() {
        return List.of();
    }

    /** An integer. */
    record Num(BigInteger value, Position at) implements Term {}

    /** {@code ()}. */
    record Unit(Position at) implements Term {}

    /**
     * A variable.
     *
     * @param distance how many binders stand between it and its own, or {@link #FREE}
     */
    record Var(String name, int distance, Position at) implements Term {
        public static final int FREE = -1;
    }

    /** Arithmetic. */
    record Op(Operator operator, Term left, Term right, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(left, right);
        }
    }

    /** An application. */
    record App(Term function, Term argument, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(function, argument);
        }
    }

    /** {@code Fun x -> t}. */
    record Fun(String parameter, Optional<Type> declared, Term body, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(body);
        }
    }

    /** {@code Fix f -> t}. */
    record Fix(String name, Term body, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(body);
        }
    }

    /** {@code Let x = t In t}. */
    record Let(String name, Term bound, Term body, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(bound, body);
        }
    }

    /** {@code Ifz t Then t Else t}. */
    record Ifz(Term test, Term ifZero, Term otherwise, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(test, ifZero, otherwise);
        }
    }

    /** {@code Ref t}. */
    record Ref(Term content, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(content);
        }
    }

    /** {@code !t}. */
    record Get(Term reference, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(reference);
        }
    }

    /** {@code t := t}, which the course calls {@code Set}. */
    record Assign(Term target, Term source, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(target, source);
        }
    }

    /** {@code &x}. */
    record Address(Var variable, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(variable);
        }
    }

    /**
     * {@code t ; … ; t}, kept flat so that a long one is not a deep tree.
     *
     * @param unitsOnly whether each effect must give {@code ()}
     */
    record Seq(List<Term> effects, Term last, boolean unitsOnly, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return Stream.concat(effects.stream(), Stream.of(last)).toList();
        }
    }

    /** {@code (t : τ)}. */
    record Typed(Term term, Type declared, Position at) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(term);
        }
    }
}
