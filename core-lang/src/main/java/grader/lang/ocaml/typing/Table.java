package grader.lang.ocaml.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A persistent map from names, as a balanced tree. */
final class Table<V> {
    private record Node<V>(
            String key,
            V value,
            @Nullable Node<V> left,
            @Nullable Node<V> right,
            int height) {}

    private final @Nullable Node<V> root;

    Table() {
        this(null);
    }

    private Table(@Nullable Node<V> root) {
        this.root = root;
    }

    @Nullable
    V get(String key) {
        Node<V> node = root;
        while (node != null) {
            int order = key.compareTo(node.key);
            if (order == 0) {
                return node.value;
            }
            node = order < 0 ? node.left : node.right;
        }
        return null;
    }

    Table<V> with(String key, V value) {
        return new Table<>(insert(root, key, value));
    }

    /** This table with the entries of another, which win. */
    Table<V> plus(Table<V> other) {
        return root == null ? other : other.root == null ? this : new Table<>(insertAll(root, other.root));
    }

    /** The entries in alphabetical order. */
    List<Map.Entry<String, V>> entries() {
        List<Map.Entry<String, V>> entries = new ArrayList<>();
        collect(root, entries);
        return entries;
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, V> entry : entries()) {
            keys.add(entry.getKey());
        }
        return keys;
    }

    private static <V> void collect(@Nullable Node<V> node, List<Map.Entry<String, V>> entries) {
        if (node != null) {
            collect(node.left, entries);
            entries.add(Map.entry(node.key, node.value));
            collect(node.right, entries);
        }
    }

    private static <V> Node<V> insertAll(Node<V> into, @Nullable Node<V> from) {
        return from == null ? into : insertAll(insertAll(insert(into, from.key, from.value), from.left), from.right);
    }

    private static <V> Node<V> insert(@Nullable Node<V> node, String key, V value) {
        if (node == null) {
            return new Node<>(key, value, null, null, 1);
        }
        int order = key.compareTo(node.key);
        if (order == 0) {
            return new Node<>(key, value, node.left, node.right, node.height);
        }
        return order < 0
                ? balance(insert(node.left, key, value), node, node.right)
                : balance(node.left, node, insert(node.right, key, value));
    }

    private static <V> Node<V> balance(@Nullable Node<V> left, Node<V> top, @Nullable Node<V> right) {
        if (left != null && left.height > height(right) + 1) {
            Node<V> inner = left.right;
            return inner != null && inner.height > height(left.left)
                    ? join(join(left.left, left, inner.left), inner, join(inner.right, top, right))
                    : join(left.left, left, join(inner, top, right));
        }
        if (right != null && right.height > height(left) + 1) {
            Node<V> inner = right.left;
            return inner != null && inner.height > height(right.right)
                    ? join(join(left, top, inner.left), inner, join(inner.right, right, right.right))
                    : join(join(left, top, inner), right, right.right);
        }
        return join(left, top, right);
    }

    private static <V> Node<V> join(@Nullable Node<V> left, Node<V> top, @Nullable Node<V> right) {
        return new Node<>(top.key, top.value, left, right, 1 + Math.max(height(left), height(right)));
    }

    private static int height(@Nullable Node<?> node) {
        return node == null ? 0 : node.height;
    }
}
