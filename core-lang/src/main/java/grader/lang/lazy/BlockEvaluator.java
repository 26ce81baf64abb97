package grader.lang.lazy;

import grader.lang.lazy.BlockScheme.Shortcuts;
import grader.lang.lazy.Code.Binder;
import grader.lang.program.Heap;
import grader.lang.source.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs a small program as the paper compiles it, and keeps every block that it allocates. A value is a block's index.
 * The program must be known to end well. Its depth is held to what the Java stack takes.
 */
final class BlockEvaluator {
    private static final String RESULT = "result";

    private final BlockScheme scheme;
    private final Budget budget;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Integer> forcedThunks = new HashSet<>();
    private int depth;

    private BlockEvaluator(BlockScheme scheme, Budget budget) {
        this.scheme = scheme;
        this.budget = budget;
    }

    /** The roots are the names of the outermost {@code let}s, and the result unless it is one of them. */
    static Heap heapOf(Code program, BlockScheme scheme, Budget budget) {
        return new BlockEvaluator(scheme, budget).run(program);
    }

    private Heap run(Code program) {
        Map<Binder, Integer> scope = Map.of();
        Code body = program;
        while (body instanceof Code.Bind bind) {
            scope = bind(bind, scope);
            body = bind.body();
        }
        Map<String, Integer> named = new LinkedHashMap<>();
        scope.forEach((binder, value) -> named.put(binder.name(), value));
        int value = evaluate(body, scope);
        int result = scheme.forcesResult() ? force(value) : value;
        if (!(body instanceof Code.Variable)) {
            named.put(named.containsKey(RESULT) ? RESULT + "'" : RESULT, result);
        }
        List<Heap.Root> roots = new ArrayList<>();
        named.forEach((name, block) -> roots.add(new Heap.Root(name, pointerTo(block, Shortcuts.FROM_NAMES), false)));
        return new Heap(
                roots,
                blocks.stream()
                        .map(block -> block.cells(target -> pointerTo(target, Shortcuts.FROM_CELLS)))
                        .toList());
    }

    private Heap.Cell pointerTo(int block, Shortcuts from) {
        if (scheme.shortcuts().apply(from)
                && forcedThunks.contains(block)
                && blocks.get(block) instanceof Block.Thawed thawed) {
            return new Heap.Pointer(thawed.value());
        }
        return new Heap.Pointer(block);
    }

    private int evaluate(Code code, Map<Binder, Integer> scope) {
        budget.spend(1L + scope.size(), code.at());
        Budget.checkNesting(++depth, code.at());
        int value = valueOf(code, scope);
        depth--;
        return value;
    }

    private int valueOf(Code code, Map<Binder, Integer> scope) {
        if (code instanceof Code.Variable variable) {
            return Objects.requireNonNull(scope.get(variable.binder()));
        }
        if (code instanceof Code.Constant constant) {
            return allocate(new Block.Int(constant.value()), code);
        }
        if (code instanceof Code.Lambda) {
            return close(code, scope);
        }
        if (code instanceof Code.Bind bind) {
            return evaluate(bind.body(), bind(bind, scope));
        }
        if (code instanceof Code.Apply apply) {
            Block.Closure closure = (Block.Closure) forced(apply.function(), scope);
            Code.Lambda lambda = (Code.Lambda) closure.code();
            return evaluate(lambda.body(), with(closure.scope(), lambda.parameter(), delay(apply.argument(), scope)));
        }
        if (code instanceof Code.Case match) {
            return forced(match.list(), scope) instanceof Block.Cons cons
                    ? evaluate(match.ifCons(), with(with(scope, match.head(), cons.head()), match.tail(), cons.tail()))
                    : evaluate(match.ifNil(), scope);
        }
        return primitive(code, scope);
    }

    private int primitive(Code code, Map<Binder, Integer> scope) {
        if (code instanceof Code.Arithmetic op) {
            BigInteger left = integer(op.left(), scope);
            BigInteger right = integer(op.right(), scope);
            return allocate(new Block.Int(op.operator().apply(left, right, budget, op.at())), code);
        }
        if (code instanceof Code.IfZero ifz) {
            return evaluate(integer(ifz.test(), scope).signum() == 0 ? ifz.ifZero() : ifz.otherwise(), scope);
        }
        if (code instanceof Code.Print print) {
            return force(evaluate(print.argument(), scope));
        }
        if (code instanceof Code.Cons cons) {
            int head = delay(cons.head(), scope);
            // `::` is curried: it is a closure, and so is its application to the head.
            allocate(new Block.Closure(code, scope, List.of()), code);
            allocate(new Block.Closure(code, scope, List.of(head)), code);
            return allocate(new Block.Cons(head, delay(cons.tail(), scope)), code);
        }
        return allocate(new Block.Nil(), code);
    }

    private Map<Binder, Integer> bind(Code.Bind bind, Map<Binder, Integer> scope) {
        if (!bind.recursive()) {
            return with(scope, bind.binder(), delay(bind.bound(), scope));
        }
        // The thunk's place is taken first, so that its closure can point to it.
        int thunk = allocate(new Block.Nil(), bind);
        Map<Binder, Integer> inner = with(scope, bind.binder(), thunk);
        blocks.set(thunk, new Block.Frozen(close(bind.bound(), inner)));
        return inner;
    }

    /** G (fun _ -> code), unless the scheme spares it. */
    private int delay(Code code, Map<Binder, Integer> scope) {
        if (code instanceof Code.Variable && !scheme.freezesVariables()) {
            return evaluate(code, scope);
        }
        if (code instanceof Code.Constant && scheme.constants() != BlockScheme.Constants.FROZEN) {
            int integer = evaluate(code, scope);
            return scheme.constants() == BlockScheme.Constants.BARE
                    ? integer
                    : allocate(new Block.Thawed(integer), code);
        }
        return allocate(new Block.Frozen(close(code, scope)), code);
    }

    private int close(Code code, Map<Binder, Integer> scope) {
        List<Binder> free = FreeVariables.of(code, scope.keySet(), budget);
        Stream<Binder> captured = switch (scheme.capture()) {
            case FREE_IN_ORDER_OF_USE -> free.stream();
            case FREE_IN_ORDER_OF_BINDING -> scope.keySet().stream().filter(free::contains);
            case WHOLE_SCOPE -> scope.keySet().stream();
        };
        return allocate(new Block.Closure(code, scope, captured.map(scope::get).toList()), code);
    }

    private int force(int value) {
        if (blocks.get(value) instanceof Block.Frozen frozen) {
            Block.Closure closure = (Block.Closure) blocks.get(frozen.closure());
            Budget.checkNesting(++depth, closure.code().at());
            blocks.set(value, new Block.Thawed(force(evaluate(closure.code(), closure.scope()))));
            forcedThunks.add(value);
            depth--;
        }
        return blocks.get(value) instanceof Block.Thawed thawed ? thawed.value() : value;
    }

    private Block forced(Code code, Map<Binder, Integer> scope) {
        return blocks.get(force(evaluate(code, scope)));
    }

    private BigInteger integer(Code code, Map<Binder, Integer> scope) {
        return ((Block.Int) forced(code, scope)).value();
    }

    private int allocate(Block block, Code by) {
        budget.allocate(block.cells(Heap.Pointer::new).size(), by.at());
        blocks.add(block);
        return blocks.size() - 1;
    }

    private static Map<Binder, Integer> with(Map<Binder, Integer> scope, Binder binder, int value) {
        Map<Binder, Integer> inner = new LinkedHashMap<>(scope);
        inner.put(binder, value);
        return inner;
    }
}
