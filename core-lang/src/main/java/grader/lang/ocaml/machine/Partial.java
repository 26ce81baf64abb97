package grader.lang.ocaml.machine;

/** A function that has some of its arguments. */
final class Partial extends Allocated {
    /** The closure, then the arguments: the start of the variables of its call. */
    final Data[] call;

    Partial(Data[] call) {
        this.call = call;
    }

    @Override
    Data[] parts() {
        return call;
    }
}
