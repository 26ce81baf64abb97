package grader.grading.signanalysis;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.sign.Sign;
import grader.lang.source.Token;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the signs in the text between claims. It may guess, since a mention only ever calls for a person. */
final class MentionReader {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*");
    private static final Set<String> LINKS = Set.of(":", "=", "->", "(", "is", "est", "a", "has");

    /** Spellings that mean something else before a word, as in "for any x" or as a bullet. */
    private static final Set<String> EVERYDAY = Set.of("+", "-", "0", "t", "plus", "minus", "moins", "any", "tout");

    private final FunctionNames functions;
    private final List<Reading.Mention> mentions;

    /** The functions that a sign with no name is about, as in "or Pos". It lasts from one line to the next. */
    private Set<String> subject = Set.of();

    MentionReader(FunctionNames functions, List<Reading.Mention> mentions) {
        this.functions = functions;
        this.mentions = mentions;
    }

    void afterClaimAbout(List<Token> names) {
        subject = names.stream().flatMap(name -> functions.find(name).stream()).collect(Collectors.toSet());
    }

    /** Reads a line from one place to another, and leaves the cursor where it was. */
    void read(Cursor cursor, int from, int to) {
        int resume = cursor.mark();
        cursor.reset(from);
        int line = cursor.peek().line();
        Set<String> named = new HashSet<>();
        Set<String> awaiting = new HashSet<>();
        Set<Sign> seen = EnumSet.noneOf(Sign.class);
        Set<Sign> offered = EnumSet.noneOf(Sign.class);
        while (cursor.mark() < to) {
            int start = cursor.mark();
            boolean doubted = is(cursor.peek(-1), Remark.DOUBTS);
            boolean operand = isOperator(cursor, -1);
            if (atName(cursor)) {
                String function = functions.find(cursor.next()).orElseThrow();
                if (skipCall(cursor)) {
                    named.add(function);
                    if (!operand && !isOperator(cursor, 0)) {
                        awaiting.add(function);
                        subject = start == 0 ? Set.of(function) : subject;
                    }
                }
                continue;
            }
            Optional<Sign> sign = doubted || !atEverydayUse(cursor) ? SignSpelling.read(cursor) : Optional.empty();
            if (sign.isEmpty()) {
                cursor.next();
                continue;
            }
            seen.add(sign.get());
            if (doubted || (!operand && !isOperator(cursor, 0))) {
                offered.add(sign.get());
                if (doubted || awaiting.isEmpty()) {
                    add(subject, Set.of(sign.get()), line, true);
                }
                add(awaiting, Set.of(sign.get()), line, true);
                awaiting.clear();
            }
        }
        // The name may follow its sign, as in "Pos for f", or have it on the next line.
        add(awaiting, offered, line, true);
        if (from == 0 && !awaiting.isEmpty()) {
            subject = awaiting;
        }
        add(named, seen, line, false);
        cursor.reset(resume);
    }

    private void add(Set<String> about, Set<Sign> signs, int line, boolean offered) {
        about.forEach(name -> signs.forEach(sign -> mentions.add(new Reading.Mention(name, sign, line, offered))));
    }

    /** A function may be called {@code zero}, and then its neighbours tell the name from the sign. */
    private boolean atName(Cursor cursor) {
        Token token = cursor.peek();
        if (SignSpelling.of(token).isEmpty() || is(cursor.peek(1), LINKS)) {
            return functions.has(token);
        }
        if (cursor.mark() == 0) {
            return functions.has(token) && cursor.peek(1).kind() != Token.Kind.END;
        }
        return functions.hasExactly(token) && !is(cursor.peek(-1), LINKS) && !is(cursor.peek(-1), Remark.DOUBTS);
    }

    /** Passes over {@code (x)}. What is said of f(3) or f(Pos) is not about f: it goes too, and this is false. */
    private static boolean skipCall(Cursor cursor) {
        if (!cursor.peek().is("(") || cursor.peek().spaced() || !cursor.peek(2).is(")")) {
            return true;
        }
        cursor.next();
        boolean anyArgument = ClaimReader.isAnyArgument(cursor.next());
        cursor.next();
        if (!anyArgument && cursor.accept(LINKS)) {
            SignSpelling.read(cursor);
        }
        return anyArgument;
    }

    private static boolean atEverydayUse(Cursor cursor) {
        Token next = cursor.peek(1);
        boolean goesOn = next.kind() == Token.Kind.WORD || next.kind() == Token.Kind.NUMBER || next.is("(");
        boolean dashes =
                cursor.peek().is("-") && (next.is("-") || cursor.peek(-1).is("-"));
        return dashes || (cursor.at(EVERYDAY) && goesOn);
    }

    private boolean isOperator(Cursor cursor, int ahead) {
        return is(cursor.peek(ahead), OPERATORS) && isTerm(cursor.peek(ahead - 1)) && isTerm(cursor.peek(ahead + 1));
    }

    private boolean isTerm(Token token) {
        return token.kind() == Token.Kind.NUMBER
                || token.is(")")
                || functions.has(token)
                || (token.kind() == Token.Kind.WORD && SignSpelling.of(token).isPresent());
    }

    private static boolean is(Token token, Set<String> spellings) {
        return spellings.contains(token.folded());
    }
}
