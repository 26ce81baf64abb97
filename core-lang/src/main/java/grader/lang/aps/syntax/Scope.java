package grader.lang.aps.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What each name means at one point of a walk over a program. A look-up takes constant time. */
public final class Scope<T> {
    private final Map<String, T> meanings = new HashMap<>();
    private final Deque<Hidden<T>> hidden = new ArrayDeque<>();

    private record Hidden<T>(String name, @Nullable T meaning) {}

    public void define(String name, T meaning) {
        hidden.push(new Hidden<>(name, meanings.put(name, meaning)));
    }

    public Optional<T> find(String name) {
        return Optional.ofNullable(meanings.get(name));
    }

    /** The primitive that an expression names, unless a definition hides it. */
    public Optional<Primitive> primitive(Expression expression) {
        return expression instanceof Expression.Name name && !meanings.containsKey(name.name())
                ? Primitive.named(name.name())
                : Optional.empty();
    }

    /** The present point, for {@link #leave}. */
    public int enter() {
        return hidden.size();
    }

    /** Drops the definitions made since {@link #enter}. */
    public void leave(int entered) {
        while (hidden.size() > entered) {
            Hidden<T> last = hidden.pop();
            T meaning = last.meaning();
            if (meaning == null) {
                meanings.remove(last.name());
            } else {
                meanings.put(last.name(), meaning);
            }
        }
    }
}
