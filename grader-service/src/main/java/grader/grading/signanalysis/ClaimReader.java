package grader.grading.signanalysis;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the claims of an answer, such as {@code f: Neg}. What it cannot read, it reports and passes over. */
final class ClaimReader {
    static final Text A_CLAIM = new Text(
            "a function's name and its sign, as in `f: Pos`", "un nom de fonction et son signe, comme `f: Pos`");

    private static final Text ONE_SIGN_ONLY = new Text("nothing after the sign", "une fin de ligne après le signe");
    private static final Text A_SEPARATOR = new Text("`:` and a sign", "`:` et un signe");

    private static final Set<String> SEPARATORS = Set.of(":", "=", "->", ":=", "::");
    private static final Set<String> VERBS =
            Set.of("is", "are", "has", "returns", "est", "sont", "a", "renvoie", "|", "∈");
    private static final Set<String> FILLERS =
            Set.of("always", "toujours", "the", "of", "le", "de", "pour", "sign", "signe");
    private static final Set<String> OPENERS = Set.of(
            "the",
            "sign",
            "of",
            "function",
            "le",
            "la",
            "signe",
            "de",
            "fonction",
            "def",
            "celui",
            "therefore",
            "thus",
            "hence",
            "ainsi",
            "alors",
            "on",
            "a");
    private static final Set<String> OR = Set.of("or", "ou", "/");
    private static final Set<String> SIGN_OF = Set.of("sign", "signe");
    private static final Set<String> AND = Set.of(",", "and", "et");
    private static final Set<String> DELIMITERS = Set.of(",", ";", ";;", ".", "!", "|", "and", "et", "so", "donc");
    private static final Set<String> CONNECTORS = Set.of(",", ";", "|", "/", "and", "et", "or", "ou");
    private static final Set<String> AFTER_ITEM_NUMBER = Set.of(".", ")");

    /** What stands before a sign: the names, and the token that follows them. */
    private record Head(List<Token> names, Token link) {}

    private final FunctionNames functions;
    private final Cursor cursor;
    private final Reading reading;
    private final MentionReader mentions;
    private boolean salvaging;

    /** Where the text that belongs to no claim starts. */
    private int unread;

    private ClaimReader(FunctionNames functions, Cursor cursor, Reading reading, MentionReader mentions) {
        this.functions = functions;
        this.cursor = cursor;
        this.reading = reading;
        this.mentions = mentions;
    }

    static Reading read(String answer, FunctionNames functions) {
        Reading reading = new Reading(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        MentionReader mentions = new MentionReader(functions, reading.mentions());
        for (List<Token> line : unwrapped(Cursor.linesOf(answer))) {
            new ClaimReader(functions, new Cursor(line), reading, mentions).line();
        }
        return reading;
    }

    /** Joins a sign that stands alone on its line to the {@code f:} above it. */
    private static List<List<Token>> unwrapped(List<List<Token>> lines) {
        List<List<Token>> joined = new ArrayList<>();
        boolean signAwaited = false;
        for (List<Token> line : lines) {
            if (signAwaited && line.size() == 1 && SignSpelling.of(line.get(0)).isPresent()) {
                joined.get(joined.size() - 1).addAll(line);
            } else {
                joined.add(new ArrayList<>(line));
            }
            signAwaited = SEPARATORS.contains(line.get(line.size() - 1).text());
        }
        return joined;
    }

    private void line() {
        skipToName();
        while (!cursor.atEnd()) {
            int start = cursor.mark();
            Optional<String> function = functions.find(cursor.peek());
            try {
                claim();
            } catch (Fault fault) {
                if (function.isPresent() || !salvaging) {
                    reading.garbled().add(new Reading.Garbled(function, fault));
                }
                salvaging = true;
                cursor.reset(start);
                recover();
            }
            skipToName();
        }
        mentions.read(cursor, unread, cursor.mark());
    }

    /** Passes over bullets, item numbers, words such as "the sign of", and what separates two claims. */
    private void skipToName() {
        while (!cursor.atEnd() && !functions.has(cursor.peek())) {
            Token token = cursor.peek();
            boolean couldNumber =
                    token.kind() == Token.Kind.NUMBER || token.text().length() == 1;
            boolean numbers = AFTER_ITEM_NUMBER.contains(cursor.peek(1).text()) || functions.has(cursor.peek(1));
            boolean opens = cursor.at(OPENERS) && cursor.peek(1).kind() == Token.Kind.WORD;
            if (token.kind() != Token.Kind.SYMBOL && !cursor.at(DELIMITERS) && !(couldNumber && numbers) && !opens) {
                return;
            }
            cursor.next();
        }
    }

    /** Goes to the next function's name that follows punctuation. */
    private void recover() {
        boolean afterPunctuation;
        do {
            afterPunctuation = cursor.at(DELIMITERS)
                    || cursor.peek().is(":")
                    || cursor.peek().is(")");
            cursor.next();
        } while (!cursor.atEnd() && !(afterPunctuation && functions.has(cursor.peek())));
    }

    private void claim() {
        int start = cursor.mark();
        Head head = head();
        List<Sign> signs = new ArrayList<>(List.of(SignSpelling.expect(cursor)));
        int afterSign = cursor.mark();
        Remark.skip(cursor);
        int afterRemark = cursor.mark();
        for (Optional<Sign> other = alternative(); other.isPresent(); other = alternative()) {
            signs.add(other.get());
        }
        if (!atEndOfClaim(head)) {
            throw cursor.expected(ONE_SIGN_ONLY);
        }
        for (Sign sign : EnumSet.copyOf(signs)) {
            head.names().forEach(name -> reading.claims().add(new Claim(name, sign, salvaging)));
        }
        mentions.read(cursor, unread, start);
        mentions.afterClaimAbout(head.names());
        mentions.read(cursor, afterSign, afterRemark);
        unread = cursor.mark();
    }

    /** Reads up to the sign: one name or a list of them, then what separates them from it. */
    private Head head() {
        int start = cursor.mark();
        List<Token> names = new ArrayList<>(List.of(name()));
        boolean known = functions.has(names.get(0));
        while (known
                && names.size() < functions.count()
                && cursor.at(AND)
                && functions.has(cursor.peek(1))
                && cursor.peek(2).kind() != Token.Kind.END) {
            cursor.next();
            names.add(name());
        }
        Token link = cursor.peek();
        // "Correction: Pos" is about the function before it, not about an unknown one.
        boolean couldName = known || !Remark.DOUBTS.contains(names.get(0).folded());
        if (couldName && cursor.accept(SEPARATORS)) {
            cursor.accept("=");
        } else if (!known) {
            cursor.reset(start);
            throw cursor.expected(A_CLAIM);
        } else if (!cursor.accept(VERBS) && !acceptDash() && !acceptComma(names) && !cursor.sees(this::readsSign)) {
            throw cursor.expected(A_SEPARATOR);
        }
        cursor.skip(FILLERS);
        return new Head(names, link);
    }

    /** Reads {@code f}, {@code f(x)} or {@code sign(f)}. */
    private Token name() {
        if (cursor.peek().kind() != Token.Kind.WORD) {
            throw cursor.expected(A_CLAIM);
        }
        boolean signOf = cursor.at(SIGN_OF) && !functions.has(cursor.peek());
        Token name = cursor.next();
        int afterName = cursor.mark();
        if (cursor.accept("(")) {
            Token inside = cursor.next();
            if (inside.is(")") || ((signOf || isAnyArgument(inside)) && cursor.accept(")"))) {
                return signOf ? inside : name;
            }
        }
        cursor.reset(afterName);
        return name;
    }

    /** What is said of f(3) or of f(Pos) is no claim about f. */
    static boolean isAnyArgument(Token argument) {
        return argument.kind() == Token.Kind.WORD && SignSpelling.of(argument).orElse(Sign.TOP) == Sign.TOP;
    }

    /** A comma or a semicolon separates in a line of CSV, but not in a list of functions such as {@code f, zero}. */
    private boolean acceptComma(List<Token> names) {
        return names.size() == 1 && !functions.hasExactly(cursor.peek(1)) && (cursor.accept(",") || cursor.accept(";"));
    }

    /** A dash separates when a sign follows it, and is Neg otherwise. */
    private boolean acceptDash() {
        return cursor.sees(() -> cursor.accept("-") && readsSign() && !cursor.at(SEPARATORS)) && cursor.accept("-");
    }

    /** Reads a further sign for the same function, as in {@code f: Pos or Zero}. */
    private Optional<Sign> alternative() {
        int start = cursor.mark();
        boolean offered = cursor.at(OR) || OR.contains(cursor.peek(1).folded());
        if (cursor.skip(CONNECTORS)
                && (offered || !functions.hasExactly(cursor.peek()))
                && !startsClaim(head -> true)) {
            Optional<Sign> sign = SignSpelling.read(cursor);
            if (sign.isPresent() && (cursor.atEnd() || cursor.at(DELIMITERS) || cursor.at(CONNECTORS))) {
                return sign;
            }
        }
        cursor.reset(start);
        return Optional.empty();
    }

    private boolean atEndOfClaim(Head head) {
        if (cursor.atEnd()) {
            return true;
        }
        if (cursor.at(DELIMITERS)) {
            boolean decimals = cursor.peek(1).kind() == Token.Kind.NUMBER
                    && !cursor.peek(1).spaced();
            return !decimals;
        }
        // Rough work such as `f = zero - power2 = Neg` or `zero - power2 < 0` must not be read as two claims.
        if (cursor.peek().kind() == Token.Kind.SYMBOL) {
            return !cursor.at(SEPARATORS)
                    && cursor.sees(() -> cursor.next().spaced()
                            && startsClaim(next -> next.link().is(":")));
        }
        return !head.link().is("-") && !head.link().is("+") && startsClaim(next -> true);
    }

    private boolean startsClaim(Predicate<Head> wanted) {
        return cursor.sees(() -> {
            try {
                return wanted.test(head()) && readsSign();
            } catch (Fault notAClaim) {
                return false;
            }
        });
    }

    private boolean readsSign() {
        return SignSpelling.read(cursor).isPresent();
    }
}
