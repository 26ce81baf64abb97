package grader.lang.ocaml.machine;

import java.util.Arrays;

/** A function, with the values of its free variables. */
final class Closure extends Allocated {
    final Code code;
    final Data[] captured;

    Closure(Code code, Data[] captured) {
        this.code = code;
        this.captured = captured;
    }

    static Closure ofPrimitive(Primitive primitive, int arity) {
        Operand[] parameters = new Operand[arity];
        Arrays.setAll(parameters, index -> new Operand.Local(index + 1));
        Step body = new Step.Return(primitive.appliedTo(parameters, null));
        return Census.shared(new Closure(new Code(arity, arity + 1, body), NO_PARTS));
    }

    @Override
    Data[] parts() {
        return captured;
    }
}
