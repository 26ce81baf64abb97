package grader.similarity;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a student does to a copy. Each disguise includes those before it. */
public enum Disguise {
    /** Other indentation and blank lines; in prose, no accents, capitals or commas. */
    LAID_OUT,
    /** Other names, registers and spellings of instructions; in prose, one long word in five replaced. */
    RENAMED,
    /** Comments reworded or removed, and blocks or sentences in another order. */
    REORDERED,
    /** Dead code after about one line in six; in prose, a word added after one in ten, and two sentences. */
    PADDED;

    private static final Pattern LABEL = Pattern.compile("(?m)^\\s*(\\w+):");
    private static final Pattern MIPS_WORD = Pattern.compile("#.*|[$\\w]+");
    private static final Pattern CODE_WORD = Pattern.compile("//.*|\\(\\* .*?\\*\\)|\\.?\\w+");
    private static final Pattern COMMENT = Pattern.compile("(#|//).*|\\(\\* .*?\\*\\)");
    private static final Pattern ARROW = Pattern.compile("->");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{4,}");
    private static final Set<String> RESERVED = Set.of("""
            let rec and in fun function match with when if then else ref try raise failwith exception of true false not
            fst snd begin end int bool string list expr compare eval free _ sort var vec adr eq lt add sub len nth
            """.split("\\s+", 0));

    String copy(String original, Treatment treatment, Random random) {
        String text = switch (treatment) {
            case MIPS -> mips(original, random);
            case CODE, OCAML -> code(original, treatment, random);
            case PROSE -> prose(original, random);
        };
        return text.lines()
                .map(line -> "   " + line.strip() + (random.nextInt(5) == 0 ? "\n\n" : "\n"))
                .collect(joining());
    }

    private boolean includes(Disguise other) {
        return compareTo(other) >= 0;
    }

    private String mips(String original, Random random) {
        String text = includes(REORDERED) ? movedBlocks(reworded(original, random), random) : original;
        if (includes(RENAMED)) {
            Map<String, String> names = new HashMap<>();
            LABEL.matcher(text).results().forEach(label -> names.put(label.group(1), invented(random)));
            names.keySet().removeAll(Set.of("force", "sort"));
            int shift = 1 + random.nextInt(7);
            for (int number = 0; number < 8; number++) {
                names.put("$t" + number, "$t" + ((number + shift) % 8));
                names.put("$s" + number, "$s" + ((number + shift) % 8));
            }
            names.putAll(Map.of("addi", "addiu", "addiu", "addi", "j", "b", "b", "j"));
            text = replaced(MIPS_WORD, text, word -> names.getOrDefault(word, word))
                    .replaceAll("move (\\$\\w+), (\\$\\w+)", "addu $1, $2, \\$zero");
        }
        return padded(
                text, ".*\\$.*", random, "nop", "li $v1, 7", "move $a0, $a0", "addi $v1, $v1, 1", "sw $zero, -64($sp)");
    }

    /** Shuffles the blocks that nothing falls into. */
    private static String movedBlocks(String text, Random random) {
        List<String> blocks = new ArrayList<>(List.of(""));
        for (String line : text.lines().toList()) {
            blocks.set(blocks.size() - 1, blocks.get(blocks.size() - 1) + line + "\n");
            if (line.matches("(\\w+:)?\\s*(j|b|jr) .*")) {
                blocks.add("");
            }
        }
        Collections.shuffle(blocks.subList(1, blocks.size()), random);
        return String.join("", blocks);
    }

    private String code(String original, Treatment treatment, Random random) {
        String text = includes(REORDERED) ? movedLines(reworded(original, random), random) : original;
        if (includes(RENAMED)) {
            Map<String, String> names = new HashMap<>();
            text = replaced(
                    CODE_WORD,
                    text,
                    word -> Character.isLowerCase(word.charAt(0)) && !RESERVED.contains(word)
                            ? names.computeIfAbsent(word, old -> invented(random))
                            : word);
        }
        if (treatment == Treatment.OCAML && includes(PADDED)) {
            return replaced(ARROW, text, arrow -> random.nextInt(6) == 0 ? "-> let _unused = 0 in" : arrow)
                    + "\nlet debug l = List.length l > 0";
        }
        return padded(text, ".*;\\s*", random, "CONST unused int 0;", "VAR spare bool;");
    }

    /** Swaps neighbouring cases of a match, and neighbouring declarations. */
    private static String movedLines(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        String movable = "\\s*(\\| .*->.*\\S|(VAR|CONST|FUN) .*;)";
        for (int at = 1; at < lines.size(); at++) {
            if (lines.get(at - 1).matches(movable) && lines.get(at).matches(movable) && random.nextBoolean()) {
                Collections.swap(lines, at - 1, at);
            }
        }
        return String.join("\n", lines);
    }

    private String padded(String text, String after, Random random, String... padding) {
        if (!includes(PADDED)) {
            return text;
        }
        StringBuilder padded = new StringBuilder();
        for (String line : text.lines().toList()) {
            padded.append(line).append('\n');
            if (line.matches(after) && random.nextInt(6) == 0) {
                padded.append(padding[random.nextInt(padding.length)]).append('\n');
            }
        }
        return padded.toString();
    }

    private static String reworded(String text, Random random) {
        boolean removed = random.nextBoolean();
        return replaced(
                COMMENT, text, comment -> removed ? "" : replaced(LONG_WORD, comment, word -> invented(random)));
    }

    private String prose(String original, Random random) {
        List<String> sentences = new ArrayList<>(List.of(original.strip().split("(?<=\\.) ", -1)));
        if (includes(REORDERED)) {
            Collections.shuffle(sentences, random);
        }
        String text = String.join("\n", sentences);
        if (includes(RENAMED)) {
            text = replaced(LONG_WORD, text, word -> random.nextInt(5) == 0 ? invented(random) : word);
        }
        if (includes(PADDED)) {
            text = replaced(
                    Pattern.compile(" "), text, gap -> random.nextInt(10) == 0 ? " " + invented(random) + " " : gap);
            text = sentence(random) + "\n" + text + "\n" + sentence(random);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("[\\p{M},]", "")
                .toLowerCase(Locale.ROOT);
    }

    static String sentence(Random random) {
        return Stream.generate(() -> invented(random)).limit(10).collect(joining(" ", "", "."));
    }

    private static String invented(Random random) {
        return random.ints(6, 'a', 'z' + 1).mapToObj(Character::toString).collect(joining());
    }

    private static String replaced(Pattern pattern, String text, UnaryOperator<String> change) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(change.apply(match.group())));
    }
}
