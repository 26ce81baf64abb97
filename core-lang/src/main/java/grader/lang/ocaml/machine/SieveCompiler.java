package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compiles one pattern, and gives its variables their slots. */
final class SieveCompiler {
    private static final int BYTES_PER_NODE = 8;
    private static final Sieve ANY = (value, locals) -> true;

    private final Layout layout;
    private final Set<Variable> bound = new LinkedHashSet<>();
    private int size;

    SieveCompiler(Layout layout) {
        this.layout = layout;
    }

    Step.Test test(Operand subject, Pattern pattern) {
        Sieve sieve = compile(pattern);
        return new Step.Test(subject, sieve, size);
    }

    List<Variable> bound() {
        return List.copyOf(bound);
    }

    private Sieve compile(Pattern pattern) {
        size++;
        if (pattern instanceof Pattern.Any) {
            return ANY;
        }
        if (pattern instanceof Pattern.Bind bind) {
            return binding(bind.variable());
        }
        if (pattern instanceof Pattern.Alias alias) {
            Sieve inner = compile(alias.pattern());
            Sieve name = binding(alias.variable());
            return (value, locals) -> inner.passes(value, locals) && name.passes(value, locals);
        }
        if (pattern instanceof Pattern.Constant constant) {
            return equalTo(Constants.of(constant.literal()));
        }
        if (pattern instanceof Pattern.Range range) {
            return (value, locals) -> value.asInt() >= range.low() && value.asInt() <= range.high();
        }
        if (pattern instanceof Pattern.Fields tuple) {
            Sieve[] fields = compile(tuple.fields());
            return (value, locals) -> allPass(fields, ((Block) value).fields, locals);
        }
        if (pattern instanceof Pattern.Construct construct) {
            return constructed(construct.constructor(), compile(construct.arguments()));
        }
        if (pattern instanceof Pattern.ListOf list) {
            return list(compile(list.elements()), compile(list.tail()));
        }
        if (pattern instanceof Pattern.ArrayOf array) {
            Sieve[] elements = compile(array.elements());
            return (value, locals) -> value instanceof Block block
                    && block.fields.length == elements.length
                    && allPass(elements, block.fields, locals);
        }
        if (pattern instanceof Pattern.Or or) {
            return firstOf(compile(or.alternatives()));
        }
        throw new AssertionError("No rule for " + pattern);
    }

    private Sieve[] compile(List<Pattern> patterns) {
        Sieve[] sieves = new Sieve[patterns.size()];
        for (int i = 0; i < sieves.length; i++) {
            sieves[i] = compile(patterns.get(i));
        }
        return sieves;
    }

    private Sieve binding(Variable variable) {
        if (bound.add(variable)) {
            layout.declare(variable);
        }
        int slot = layout.slotOf(variable);
        return (value, locals) -> {
            locals[slot] = value;
            return true;
        };
    }

    private Sieve equalTo(Data constant) {
        if (constant instanceof Str string) {
            size += string.bytes.length / BYTES_PER_NODE;
            return (value, locals) -> Arrays.equals(((Str) value).bytes, string.bytes);
        }
        if (constant instanceof Real real) {
            return (value, locals) -> value.asFloat() == real.value;
        }
        long wanted = constant.asInt();
        return (value, locals) -> value instanceof Int number && number.value == wanted;
    }

    private Sieve constructed(Constructor constructor, Sieve[] arguments) {
        if (constructor.isException()) {
            Operand.Stable sample = layout.sampleOf(constructor);
            return (value, locals) ->
                    value.is(sample.read(locals).exception()) && allPass(arguments, ((Exn) value).parts(), locals);
        }
        int tag = constructor.tag();
        if (arguments.length == 0) {
            return equalTo(Data.of(tag));
        }
        return (value, locals) ->
                value instanceof Block block && block.tag == tag && allPass(arguments, block.fields, locals);
    }

    private static Sieve list(Sieve[] elements, Sieve tail) {
        return (value, locals) -> {
            Data rest = value;
            for (Sieve element : elements) {
                if (!(rest instanceof Block cell) || !element.passes(cell.fields[0], locals)) {
                    return false;
                }
                rest = cell.fields[1];
            }
            return tail.passes(rest, locals);
        };
    }

    private static Sieve firstOf(Sieve[] alternatives) {
        return (value, locals) -> {
            for (Sieve alternative : alternatives) {
                if (alternative.passes(value, locals)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static boolean allPass(Sieve[] sieves, Data[] values, Data[] locals) {
        for (int i = 0; i < sieves.length; i++) {
            if (!sieves[i].passes(values[i], locals)) {
                return false;
            }
        }
        return true;
    }
}
