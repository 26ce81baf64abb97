package grader.lang.ocaml.core;

/** One binder. Variables are compared by identity, so there is no shadowing; the name is only for people. */
public final class Variable {
    private final String name;

    public Variable(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
