package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;

/** An exception, as a value. */
final class Exn extends Allocated {
    final Constructor constructor;
    private final Data[] arguments;

    Exn(Constructor constructor, Data... arguments) {
        this.constructor = constructor;
        this.arguments = arguments;
    }

    @Override
    Data[] parts() {
        return arguments;
    }
}
