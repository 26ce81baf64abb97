package grader.grading.routine;

import grader.exercise.Keys;
import grader.mips.isa.Register;
import grader.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one scenario, and refuses whatever could not be played. */
final class ScenarioReader {
    private static final Set<String> CALL_KEYS = Set.of("call", "with", "returns", "as", "leaves");
    private static final Set<String> OWN_KEYS = Set.of("name", "hint", "weight", "heap", "callees", "then", "output");
    private static final Set<String> CALLEE_KEYS = Set.of("given", "does", "prints", "returns", "exits", "calls");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]*|_[\\w.]+");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,10}|0x\\p{XDigit}{1,8})");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3})(?:\\.\\.(\\d{1,3}))?");
    /** A test can earn half its weight. */
    static final int UNIT = 2;

    private static final int MOST_WEIGHT = 1000;
    private static final int MOST_CALLEES = 1000;

    /** Calls nest in Java, and this bounds how deeply. */
    private static final int MOST_CALLS = 200;

    private final Signature signature;
    private final Keys keys;
    private final Map<String, Integer> blockSizes = new HashMap<>();

    /** Blocks and callees. */
    private final Set<String> names = new HashSet<>();

    private final Set<String> aliases = new HashSet<>();

    private ScenarioReader(Signature signature, Keys keys) {
        this.signature = signature;
        this.keys = keys;
    }

    static Scenario read(Signature signature, Keys keys) {
        return new ScenarioReader(signature, keys).scenario();
    }

    /** Twice what the author wrote, so that half of it is a whole number. */
    static int weight(Keys keys) {
        return UNIT * (keys.has("weight") ? keys.integer("weight", 1, MOST_WEIGHT) : 1);
    }

    private Scenario scenario() {
        keys.allowOnly(Stream.concat(OWN_KEYS.stream(), CALL_KEYS.stream()).toList());
        declareNames();
        Map<String, List<Word>> heap = new LinkedHashMap<>();
        for (String block : namesUnder("heap")) {
            heap.put(block, words(keys.mapping("heap"), block, names, false));
        }
        List<Callee> callees = new ArrayList<>();
        for (String name : namesUnder("callees")) {
            keys.mapping("callees").mappings(name).forEach(each -> callees.add(callee(name, each)));
        }
        List<Keys> steps = new ArrayList<>(List.of(keys));
        steps.addAll(callsUnder(keys, "then"));
        List<Call> calls = calls(steps, new HashSet<>(names));
        if (calls.get(0).target() != Call.Target.ROUTINE) {
            throw keys.broken("call", "must be `" + signature.routine() + "` in a scenario's first call");
        }
        checkSize(calls, callees);
        return new Scenario(
                keys.translated("name"),
                keys.has("hint") ? Optional.of(keys.translated("hint")) : Optional.empty(),
                weight(keys),
                heap,
                callees,
                calls,
                keys.has("output") ? keys.text("output") : "");
    }

    private void declareNames() {
        names.addAll(signature.imports());
        for (String block : namesUnder("heap")) {
            declare(keys.mapping("heap"), block, block, names);
            blockSizes.put(block, keys.mapping("heap").texts(block).size());
        }
        for (String callee : namesUnder("callees")) {
            if (callee.equals(Signature.FORCE) && signature.importsForce()) {
                throw keys.mapping("callees").broken(callee, "is built in, and needs no description");
            }
            if (!signature.imports().contains(callee)) {
                declare(keys.mapping("callees"), callee, callee, names);
            }
        }
    }

    private void declare(Keys place, String key, String name, Set<String> among) {
        if (!NAME.matcher(name).matches()) {
            throw place.broken(key, "needs a name such as `t1`, not `" + name + "`");
        }
        if (names.contains(name) || aliases.contains(name)) {
            throw place.broken(key, "takes the name `" + name + "`, which something else has");
        }
        among.add(name);
    }

    private Callee callee(String name, Keys callee) {
        callee.allowOnly(CALLEE_KEYS);
        Map<Register, Word> given = new LinkedHashMap<>();
        if (callee.has("given")) {
            Keys registers = callee.mapping("given");
            registers.allowOnly(Signature.registers().keySet());
            for (String register : registers.names()) {
                given.put(Register.named(register).orElseThrow(), word(registers, register, names));
            }
        }
        Set<String> visible = new HashSet<>(names);
        List<Call> does = calls(callsUnder(callee, "does"), visible);
        Optional<Word> returns =
                callee.has("returns") ? Optional.of(word(callee, "returns", visible)) : Optional.empty();
        if (returns.isPresent() && callee.flag("exits")) {
            throw callee.broken("returns", "cannot be given for a callee that exits");
        }
        Matcher range = RANGE.matcher(callee.has("calls") ? callee.text("calls") : "1");
        if (!range.matches()) {
            throw callee.broken("calls", "must be a count such as 1, or a range such as 0..2");
        }
        int least = Integer.parseInt(range.group(1));
        int most = range.group(2) == null ? least : Integer.parseInt(range.group(2));
        if (most < least) {
            throw callee.broken("calls", "is an empty range");
        }
        String prints = callee.has("prints") ? callee.text("prints") + "\n" : "";
        return new Callee(name, given, does, prints, returns, callee.flag("exits"), least, most);
    }

    /** Each call's alias becomes visible to those after it. */
    private List<Call> calls(List<Keys> steps, Set<String> visible) {
        List<Call> calls = new ArrayList<>();
        for (Keys step : steps) {
            Call.Target target = step.has("call") ? step.choice("call", targets()) : Call.Target.ROUTINE;
            List<Word> arguments = arguments(step, target, visible);
            Optional<Call.Expected> returns = expected(step, target, visible);
            Optional<String> alias = step.has("as") ? Optional.of(step.text("as")) : Optional.empty();
            if (alias.isPresent()) {
                if (returns.isEmpty() && target == Call.Target.ROUTINE) {
                    throw step.broken("as", "names a result, so `returns` must say what that is");
                }
                declare(step, "as", alias.get(), aliases);
                visible.add(alias.get());
            }
            calls.add(new Call(target, arguments, returns, alias, leaves(step)));
        }
        return calls;
    }

    private Map<String, Call.Target> targets() {
        return signature.importsForce()
                ? Map.of(signature.routine(), Call.Target.ROUTINE, Signature.FORCE, Call.Target.GRADERS_FORCE)
                : Map.of(signature.routine(), Call.Target.ROUTINE);
    }

    private List<Word> arguments(Keys step, Call.Target target, Set<String> visible) {
        int wanted = target == Call.Target.ROUTINE ? signature.arguments().size() : 1;
        List<Word> arguments = step.has("with") || wanted > 0 ? words(step, "with", visible, false) : List.of();
        if (arguments.size() != wanted) {
            throw step.broken("with", "must list one word for each argument: " + wanted + ", not " + arguments.size());
        }
        return arguments;
    }

    private Optional<Call.Expected> expected(Keys step, Call.Target target, Set<String> visible) {
        if (!step.has("returns")) {
            return Optional.empty();
        }
        if (target == Call.Target.GRADERS_FORCE) {
            throw step.broken("returns", "would test the grader's own `force`; leave it out");
        }
        if (signature.result().isEmpty()) {
            throw step.broken("returns", "needs the exercise's key `result`, which names the register");
        }
        List<Word> words = words(step, "returns", known(visible), step.isList("returns"));
        return Optional.of(step.isList("returns") ? new Call.NewBlock(words) : new Call.Exactly(words.get(0)));
    }

    private Map<String, List<Word>> leaves(Keys step) {
        Map<String, List<Word>> leaves = new LinkedHashMap<>();
        if (!step.has("leaves")) {
            return leaves;
        }
        Keys blocks = step.mapping("leaves");
        for (String block : blocks.names()) {
            Integer size = blockSizes.get(block);
            if (size == null) {
                throw blocks.broken(block, "is no block of `heap`; " + Spelling.hint(block, blockSizes.keySet()));
            }
            leaves.put(block, words(blocks, block, known(names), true));
            if (blocks.texts(block).size() != size) {
                throw blocks.broken(block, "must have " + size + " words, as it has in `heap`");
            }
        }
        return leaves;
    }

    /** What is expected may also name the results that callees got on the way. */
    private Set<String> known(Set<String> visible) {
        Set<String> known = new HashSet<>(visible);
        known.addAll(aliases);
        return known;
    }

    private void checkSize(List<Call> calls, List<Callee> callees) {
        long nested = callees.stream()
                .mapToLong(callee -> (long) callee.mostCalls() * callee.does().size())
                .sum();
        if (calls.size() + nested > MOST_CALLS || callees.size() > MOST_CALLEES) {
            throw keys.broken(
                    "name", "heads a scenario of over " + MOST_CALLS + " calls or " + MOST_CALLEES + " callees");
        }
    }

    private List<String> namesUnder(String key) {
        return keys.has(key) ? keys.mapping(key).names() : List.of();
    }

    private static List<Keys> callsUnder(Keys parent, String key) {
        List<Keys> steps = parent.has(key) ? parent.mappings(key) : List.of();
        steps.forEach(step -> step.allowOnly(CALL_KEYS));
        return steps;
    }

    private static Word word(Keys place, String key, Set<String> visible) {
        return parse(place, key, place.text(key), visible, false);
    }

    private static List<Word> words(Keys place, String key, Set<String> visible, boolean anyAllowed) {
        return place.texts(key).stream()
                .map(text -> parse(place, key, text, visible, anyAllowed))
                .toList();
    }

    private static Word parse(Keys place, String key, String text, Set<String> visible, boolean anyAllowed) {
        if (NUMBER.matcher(text).matches()) {
            long value = text.contains("x") ? Long.decode(text) : Long.parseLong(text);
            if (value < Integer.MIN_VALUE || value >= 1L << Integer.SIZE) {
                throw place.broken(key, "holds " + text + ", which does not fit in 32 bits");
            }
            return new Word.Literal((int) value);
        }
        if (text.equals("_") && anyAllowed) {
            return new Word.Any();
        }
        if (!visible.contains(text)) {
            String hint = visible.isEmpty() ? "" : "; " + Spelling.hint(text, visible);
            throw place.broken(key, "holds `" + text + "`, which is neither a number nor a name known here" + hint);
        }
        return new Word.Named(text);
    }
}
