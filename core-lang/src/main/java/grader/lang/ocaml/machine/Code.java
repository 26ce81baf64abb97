package grader.lang.ocaml.machine;

/**
 * A compiled function. Nothing in it changes once it is built, so threads share it.
 *
 * @param slots how many variables a call needs: the closure itself, the parameters, then the others
 */
record Code(int arity, int slots, Step entry) {}
