package grader.lang.expr;

import java.util.Optional;

/** A type that inference may not have found yet. Those that must be equal form a union-find tree. */
final class Unknown {
    private Unknown parent = this;
    private Optional<Type> type;

    Unknown(Optional<Type> type) {
        this.type = type;
    }

    static Unknown of(Type type) {
        return new Unknown(Optional.of(type));
    }

    Optional<Type> type() {
        return root().type;
    }

    /** Makes the two one, unless they are known to differ. */
    boolean unify(Unknown other) {
        Unknown mine = root();
        Unknown theirs = other.root();
        if (mine.type.isPresent() && theirs.type.isPresent()) {
            return mine.type.equals(theirs.type);
        }
        if (theirs.type.isEmpty()) {
            theirs.type = mine.type;
        }
        mine.parent = theirs;
        return true;
    }

    /** The same object for all that were unified. */
    Unknown root() {
        Unknown node = this;
        while (!node.parent.equals(node)) {
            node.parent = node.parent.parent;
            node = node.parent;
        }
        return node;
    }
}
