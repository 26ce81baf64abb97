package grader.grading.routine;

import grader.mips.check.CheckedRoutine;
import grader.mips.image.Addresses;
import grader.mips.machine.Memory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The blocks of one scenario, and what each must hold. That stays on this side, and a block is only written to memory
 * once the routine is given a way to it, so what a callee will return cannot be read ahead.
 */
final class Heap {
    /** Between blocks, so that running over the end of one does not land in the next. */
    private static final int GAP_WORDS = 2;

    private static final int SMALL = 1 << 20;

    /** A word of a block that does not hold what it should. */
    record Difference(String block, int address, String actual, String expected, boolean mayChange) {}

    private static final class Block {
        final String name;
        final int address;
        List<Word> expected;
        boolean revealed;
        boolean mayChange;

        Block(String name, int address, List<Word> expected) {
            this.name = name;
            this.address = address;
            this.expected = expected;
        }
    }

    private final CheckedRoutine routine;
    private final Memory memory;
    private final Map<String, Integer> values = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final NavigableMap<Integer, Block> blocks = new TreeMap<>();

    Heap(Scenario scenario, Map<String, Integer> code, CheckedRoutine routine, Memory memory) {
        this.routine = routine;
        this.memory = memory;
        code.forEach(this::name);
        leaveGap();
        scenario.heap().forEach((name, words) -> {
            int address = routine.reserve(words.size() + GAP_WORDS);
            name(name, address);
            blocks.put(address, new Block(name, address, words));
        });
    }

    /** Stands for the blocks that any other code may allocate. */
    void leaveGap() {
        routine.reserve(GAP_WORDS);
    }

    void alias(String name, int value) {
        values.put(name, value);
    }

    /** The value of a word that is handed to the routine, with all that it leads to. */
    int reveal(Word word) {
        Deque<Word> pending = new ArrayDeque<>(List.of(word));
        while (!pending.isEmpty()) {
            Word next = pending.pop();
            Block block = next instanceof Word.Named ? blocks.get(valueOf(next)) : null;
            if (block != null && !block.revealed) {
                block.revealed = true;
                for (int i = 0; i < block.expected.size(); i++) {
                    routine.giveWord(block.address + 4 * i, valueOf(block.expected.get(i)));
                    pending.push(block.expected.get(i));
                }
            }
        }
        return valueOf(word);
    }

    /** The result of a call that never took place matches nothing. */
    boolean matches(Word expected, int value) {
        if (expected instanceof Word.Named named) {
            return Objects.equals(values.get(named.name()), value);
        }
        return expected instanceof Word.Any || valueOf(expected) == value;
    }

    /** From now on, a block that the routine made must stay as it is. */
    void adopt(String name, int address, List<Word> words) {
        Block block = new Block(name, address, words);
        block.revealed = true;
        blocks.put(address, block);
        names.put(address, name);
    }

    /** Changes a block as the grader's own code does. */
    void overwrite(int address, int first, int second) {
        routine.giveWord(address, first);
        routine.giveWord(address + 4, second);
        Block block = blocks.get(address);
        if (block != null && block.expected.size() >= 2) {
            block.expected = new ArrayList<>(block.expected);
            block.expected.set(0, new Word.Literal(first));
            block.expected.set(1, new Word.Literal(second));
        }
    }

    void expect(Map<String, List<Word>> leaves) {
        leaves.forEach((name, words) -> {
            Block block = Objects.requireNonNull(blocks.get(valueOf(new Word.Named(name))));
            if (block.revealed) {
                block.expected = words;
                block.mayChange = true;
            }
        });
    }

    /** The first word, in a block whose name passes, that is not as expected. */
    Optional<Difference> difference(Predicate<String> checked) {
        for (Block block : blocks.values()) {
            for (int i = 0; block.revealed && checked.test(block.name) && i < block.expected.size(); i++) {
                int address = block.address + 4 * i;
                Word word = block.expected.get(i);
                if (!(word instanceof Word.Any) && !matches(word, routine.takeWord(address))) {
                    String actual = showWords(block.address, block.expected.size());
                    return Optional.of(
                            new Difference(block.name, address, actual, showWords(block.expected), block.mayChange));
                }
            }
        }
        return Optional.empty();
    }

    /** The name of a known block that shares a word with these. */
    Optional<String> overlapping(int address, int words) {
        return Optional.ofNullable(blocks.lowerEntry(address + 4 * words))
                .map(Map.Entry::getValue)
                .filter(block -> block.address + 4 * block.expected.size() > address)
                .map(block -> block.name);
    }

    /** Whether a block starts there, as far as can be known of those that the routine made. */
    boolean isBlock(int address) {
        Block block = blocks.get(address);
        if (block != null) {
            return block.revealed;
        }
        boolean isStatic = address >= Addresses.DATA_SEGMENT && address < memory.heapStart();
        return address % 4 == 0 && overlapping(address, 1).isEmpty() && (isStatic || routine.isAllocated(address));
    }

    /** A value by its name if it has one, and a block with what it holds now. */
    String describe(int value) {
        Block block = blocks.get(value);
        if (block == null || !block.revealed) {
            return show(value);
        }
        return show(value) + " = " + showWords(value, block.expected.size());
    }

    String showWords(int address, int count) {
        return Word.showBlock(IntStream.range(0, count)
                .mapToObj(i -> show(memory.loadWord(address + 4 * i)))
                .toList());
    }

    private String showWords(List<Word> words) {
        return Word.showBlock(words.stream()
                .map(word -> word instanceof Word.Literal literal ? show(literal.value()) : word.toString())
                .toList());
    }

    private String show(int value) {
        boolean isAddress = (value >= Addresses.DATA_SEGMENT && value < memory.heapEnd() + SMALL)
                || value > Addresses.STACK_TOP - SMALL;
        return names.getOrDefault(value, isAddress ? Addresses.show(value) : Integer.toString(value));
    }

    private void name(String name, int address) {
        values.put(name, address);
        names.put(address, name);
    }

    private int valueOf(Word word) {
        if (word instanceof Word.Named named) {
            return Objects.requireNonNull(values.get(named.name()));
        }
        return ((Word.Literal) word).value();
    }
}
