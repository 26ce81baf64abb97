package grader.grading.ocaml.answer;

import grader.lang.ocaml.typing.Elaboration;
import grader.lang.source.Fault;
import grader.lang.source.Pasted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads answers to one exercise. Threads may share it. */
public final class Reader {
    private static final int LONGEST_EARLIER = 1 << 16;

    private static final Pattern MODULE = Pattern.compile("module\\s++(\\p{Lu}\\w*+)\\s*+=\\s*+struct");

    private static final Comparator<Tidied> CLEARER =
            Comparator.comparingInt(Tidied::values).thenComparingLong(Tidied::parsed);

    private final Context base;
    private final Redeclarations redeclarations;

    /** An answer less what is not its own OCaml. */
    private record Tidied(String text, Elaboration elaboration) {
        int values() {
            return elaboration.values().size();
        }

        /** How many definitions can be parsed, though they are refused. */
        long parsed() {
            return elaboration.rejected().stream()
                    .filter(phrase -> !phrase.names().isEmpty()
                            && Reading.syntaxError(phrase).isEmpty())
                    .count();
        }
    }

    public Reader(Context base, String prelude) {
        this.base = base;
        this.redeclarations = new Redeclarations(prelude);
    }

    public static boolean isBlank(String answer) {
        return Masking.withoutComments(Pasted.plain(answer)).chars().allMatch(Character::isWhitespace);
    }

    /** Whether it says, as people do on paper, that other cases go the same way. */
    public static boolean leavesCasesOut(String answer) {
        return Prose.elides(answer);
    }

    /** The answer on its own. Throws a {@link Fault} for one that passes a limit. */
    public Reading alone(String answer) {
        Tidied read = tidy(base, answer);
        return new Reading(
                base.then(read.elaboration()),
                read.text(),
                read.elaboration(),
                base.items().size(),
                List.of());
    }

    /** The texts among earlier answers that define something, ready to go before this one. */
    public List<String> usable(List<String> answers) {
        List<String> texts = new ArrayList<>();
        Context context = base;
        for (String answer : answers) {
            if (answer.length() > LONGEST_EARLIER || !(answer.contains("let") || answer.contains("module"))) {
                continue;
            }
            try {
                Tidied read = tidy(context, answer);
                texts.add(read.text());
                context = context.then(read.elaboration());
            } catch (Fault tooLarge) {
                // It has been refused in its own question, and lends nothing to this one.
            }
        }
        return texts;
    }

    /** The answer after the usable earlier ones. */
    public Reading after(List<String> earlier, String answer) {
        return read(base, earlier, answer);
    }

    /**
     * The same with loans in place of the student's copies, unless there are none.
     *
     * @param lend puts around the definitions of the loans what their paths need
     */
    public Optional<Reading> borrowing(
            Reading plain, List<String> earlier, List<Loan> loans, UnaryOperator<String> lend) {
        List<String> texts = new ArrayList<>(earlier);
        texts.add(plain.text());
        List<String> standIns = new ArrayList<>();
        for (Loan loan : loans) {
            Optional<String> standIn = texts.stream().anyMatch(loan::isDefinedIn)
                    ? loan.standIn(plain.context().scope())
                    : Optional.empty();
            if (standIn.isPresent()) {
                standIns.add(standIn.get());
                texts.replaceAll(loan::displace);
            }
        }
        if (standIns.isEmpty()) {
            return Optional.empty();
        }
        Context lent = base.then(lend.apply(String.join("\n", standIns)));
        return Optional.of(read(lent, texts.subList(0, earlier.size()), texts.get(earlier.size())));
    }

    private Reading read(Context start, List<String> earlier, String answer) {
        Context context = start;
        Set<String> broken = new TreeSet<>();
        for (String text : earlier) {
            Elaboration elaboration = context.scope().elaborateEach(text, Context.budget());
            elaboration.rejected().forEach(phrase -> broken.addAll(phrase.names()));
            context = context.then(elaboration);
        }
        Tidied read = tidy(context, answer);
        Context before = context;
        String code = Masking.code(read.text());
        List<String> lacking = broken.stream()
                .filter(name -> before.scope().value(name).isEmpty()
                        && base.scope().value(name).isEmpty()
                        && isUsedFreely(name, code))
                .toList();
        return new Reading(
                context.then(read.elaboration()),
                read.text(),
                read.elaboration(),
                start.items().size(),
                lacking);
    }

    private static boolean isUsedFreely(String name, String code) {
        String word = "(?<![\\w'.])" + Pattern.quote(name) + "(?![\\w'])";
        return Pattern.compile(word).matcher(code).find()
                && !Pattern.compile("(?:let|rec|and)\\s++" + word).matcher(code).find();
    }

    /** Sentences are only taken out when that saves a definition, or lets it be parsed. A module that holds the whole answer is opened. */
    private Tidied tidy(Context context, String answer) {
        String unfenced = Prose.unfenced(answer);
        Tidied whole = elaborate(context, unfenced);
        if (whole.elaboration().rejected().isEmpty()) {
            Matcher module = MODULE.matcher(Masking.code(whole.text()));
            boolean wrapped = whole.elaboration().values().isEmpty() && module.find();
            return wrapped ? elaborate(context, unfenced + "\ninclude " + module.group(1)) : whole;
        }
        Stream<Tidied> guesses = Arrays.stream(Prose.Guess.values())
                .map(guess -> Prose.withoutSentences(unfenced, guess))
                .distinct()
                .map(text -> elaborate(context, text));
        return guesses.reduce(whole, (best, other) -> CLEARER.compare(other, best) > 0 ? other : best);
    }

    private Tidied elaborate(Context context, String text) {
        String own = redeclarations.removeFrom(text);
        return new Tidied(own, context.scope().elaborateEach(own, Context.budget()));
    }
}
