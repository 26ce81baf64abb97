package grader.lang.lazy;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.List;

/** A term, with names as they were written. Compare terms with {@link Comparison}, not with {@code equals}. */
sealed interface Term {
    Extent extent();

    default Position at() {
        return extent().at();
    }

    /** Its direct subterms, left to right. */
    default List<Part> parts() {
        return List.of();
    }

    /** The same construct over other parts, as many as {@link #parts()} gives. */
    default Term withParts(List<Part> parts) {
        return this;
    }

    /** A subterm, and the names that its parent binds in it. Of two equal names the last wins. */
    record Part(List<String> binds, Term term) {
        static Part of(Term term, String... binds) {
            return new Part(List.of(binds), term);
        }
    }

    record Var(String name, Extent extent) implements Term {
        Var(String name, Position at) {
            this(name, Extent.around(at));
        }
    }

    record Num(BigInteger value, Extent extent) implements Term {
        Num(BigInteger value, Position at) {
            this(value, new Extent(at, 1, 1 + Budget.extraCells(value)));
        }
    }

    record Prim(Primitive primitive, Extent extent) implements Term {
        Prim(Primitive primitive, Position at) {
            this(primitive, Extent.around(at));
        }
    }

    record Fun(String parameter, Term body, Extent extent) implements Term {
        Fun(String parameter, Term body, Position at) {
            this(parameter, body, Extent.around(at, body));
        }

        @Override
        public List<Part> parts() {
            return List.of(Part.of(body, parameter));
        }

        @Override
        public Term withParts(List<Part> parts) {
            return new Fun(parts.get(0).binds().get(0), parts.get(0).term(), at());
        }
    }

    record App(Term function, Term argument, Extent extent) implements Term {
        App(Term function, Term argument) {
            this(function, argument, Extent.around(function.at(), function, argument));
        }

        @Override
        public List<Part> parts() {
            return List.of(Part.of(function), Part.of(argument));
        }

        @Override
        public Term withParts(List<Part> parts) {
            return new App(parts.get(0).term(), parts.get(1).term());
        }
    }

    record Let(String name, Term bound, Term body, Extent extent) implements Term {
        Let(String name, Term bound, Term body, Position at) {
            this(name, bound, body, Extent.around(at, bound, body));
        }

        @Override
        public List<Part> parts() {
            return List.of(Part.of(bound), Part.of(body, name));
        }

        @Override
        public Term withParts(List<Part> parts) {
            return new Let(
                    parts.get(1).binds().get(0),
                    parts.get(0).term(),
                    parts.get(1).term(),
                    at());
        }
    }

    record LetRec(String name, Term bound, Term body, Extent extent) implements Term {
        LetRec(String name, Term bound, Term body, Position at) {
            this(name, bound, body, Extent.around(at, bound, body));
        }

        @Override
        public List<Part> parts() {
            return List.of(Part.of(bound, name), Part.of(body, name));
        }

        @Override
        public Term withParts(List<Part> parts) {
            return new LetRec(
                    parts.get(1).binds().get(0),
                    parts.get(0).term(),
                    parts.get(1).term(),
                    at());
        }
    }

    record Match(Term list, Term ifNil, String head, String tail, Term ifCons, Extent extent) implements Term {
        Match(Term list, Term ifNil, String head, String tail, Term ifCons, Position at) {
            this(list, ifNil, head, tail, ifCons, Extent.around(at, list, ifNil, ifCons));
        }

        @Override
        public List<Part> parts() {
            return List.of(Part.of(list), Part.of(ifNil), Part.of(ifCons, head, tail));
        }

        @Override
        public Term withParts(List<Part> parts) {
            Part cons = parts.get(2);
            return new Match(
                    parts.get(0).term(),
                    parts.get(1).term(),
                    cons.binds().get(0),
                    cons.binds().get(1),
                    cons.term(),
                    at());
        }
    }
}
