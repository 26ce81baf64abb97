package grader.lang.ocaml.machine;

/** A float. */
final class Real extends Data {
    final double value;

    Real(double value) {
        this.value = value;
    }
}
