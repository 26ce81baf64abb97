package grader.lang.lazy;

import grader.lang.lazy.Term.App;
import grader.lang.lazy.Term.Fun;
import grader.lang.lazy.Term.Let;
import grader.lang.lazy.Term.LetRec;
import grader.lang.lazy.Term.Match;
import grader.lang.lazy.Term.Num;
import grader.lang.lazy.Term.Prim;
import grader.lang.lazy.Term.Var;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms in the paper's prefix form and in the infix form that students also write. An operator that starts an
 * operand is the prefix primitive; one that follows an operand is infix.
 */
final class Parser {
    private static final int LONGEST_NAME = 200;
    private static final List<String> KEYWORDS = List.of("fun", "let", "rec", "in", "match", "with");
    private static final Text A_TERM = new Text("a term", "un terme");
    private static final Text A_NAME = new Text("a name", "un nom");
    private static final Text AN_ARGUMENT = new Text(
            "an argument of `{0}` (an operation needs parentheses to be one)",
            "un argument de `{0}` (une opération doit pour cela être entre parenthèses)");
    private static final Text LONG_NAME =
            new Text("a name of more than {0} characters", "un nom de plus de {0} caractères");

    private record ConsArm(String head, String tail, Term body) {}

    private final Tokens tokens;
    private int nesting;

    /** Where the latest literal with a minus sign starts; its value would not tell {@code -0} from {@code 0}. */
    private @Nullable Position signedLiteral;

    private Parser(Tokens tokens) {
        this.tokens = tokens;
    }

    static Term parse(Tokens tokens) {
        Term term = new Parser(tokens).term(0);
        tokens.accept(";;", ";", ".");
        tokens.expectEnd();
        return term;
    }

    /** Whether an arrow after these tokens is that of a {@code fun} or of an arm of a {@code match}. */
    static boolean awaitsArrow(List<Token> before) {
        for (int i = before.size() - 1; i >= 0; i--) {
            Token token = before.get(i);
            if (token.is("fun") || token.is("\\") || token.is("with") || token.is("|")) {
                return true;
            }
            boolean ofPattern = token.is("::") || token.is("[") || token.is("]") || token.is("(") || token.is(")");
            if (!ofPattern && !isName(token)) {
                return false;
            }
        }
        return false;
    }

    private Term term(int weakest) {
        Budget.checkNesting(++nesting, tokens.peek().position());
        Term left = operand();
        for (Primitive infix = infix(); infix != null && strength(infix) >= weakest; infix = infix()) {
            Prim operator = new Prim(infix, tokens.next().position());
            Term right = term(infix == Primitive.CONS ? strength(infix) : strength(infix) + 1);
            left = new App(new App(operator, left), right);
        }
        nesting--;
        return left;
    }

    private static int strength(Primitive infix) {
        if (infix == Primitive.CONS) {
            return 1;
        }
        return infix.operator().isMultiplicative() ? 3 : 2;
    }

    private @Nullable Primitive infix() {
        return Primitive.spelledBy(tokens.peek()).filter(Primitive::isInfix).orElse(null);
    }

    private Term operand() {
        Position at = tokens.peek().position();
        if (tokens.accept("fun", "\\")) {
            return function(at);
        }
        if (tokens.accept("let")) {
            return let(at);
        }
        if (tokens.accept("match")) {
            return match(at);
        }
        Term applied = atom();
        if (applied instanceof Num literal && literal.at().equals(signedLiteral) && atArgumentOf(applied)) {
            // Nobody applies a number: `(-3) 4` is `(- 3) 4`.
            applied =
                    new App(new Prim(Primitive.SUB, at), new Num(literal.value().negate(), literal.at()));
        }
        while (atArgumentOf(applied)) {
            applied = new App(applied, atom());
        }
        refuseOperationAsArgument(applied);
        return applied;
    }

    private boolean atArgumentOf(Term function) {
        Token next = tokens.peek();
        if (atSignedLiteral()) {
            return takesSignedLiteral(function);
        }
        if (infix() != null) {
            // An operator with no right operand can only be an argument, as in `(fun f -> f 1 2) +`.
            Token after = tokens.peek(1);
            return function instanceof Fun && (after.kind() == Token.Kind.END || after.is(")") || after.is("in"));
        }
        return startsAtom(next);
    }

    /** {@code ifz -1} and {@code f -1} pass a literal; {@code n-1}, {@code 3 -1} and {@code + 1 2 -1} subtract. */
    private boolean takesSignedLiteral(Term function) {
        Optional<Call> call = Call.of(function);
        if (call.isPresent() && !call.get().isComplete()) {
            return true;
        }
        boolean integer = function instanceof Num
                || call.filter(complete -> complete.primitive() != Primitive.IFZ)
                        .isPresent();
        return !integer && tokens.peek().spaced();
    }

    /** Read as infix, {@code ifz - 3 4 x y} would be a term that nobody means. */
    private void refuseOperationAsArgument(Term applied) {
        Primitive infix = infix();
        Optional<Call> hungry = Call.of(applied).filter(call -> !call.isComplete());
        if (infix != null && infix.isArithmetic() && hungry.isPresent()) {
            throw tokens.expected(AN_ARGUMENT.with(hungry.get().primitive().spelling()));
        }
    }

    private boolean atSignedLiteral() {
        return tokens.at("-")
                && tokens.peek(1).kind() == Token.Kind.NUMBER
                && !tokens.peek(1).spaced();
    }

    private static boolean startsAtom(Token token) {
        boolean word = token.kind() == Token.Kind.WORD && !isKeyword(token);
        return word || token.kind() == Token.Kind.NUMBER || token.is("(") || token.is("[");
    }

    private Term atom() {
        Position at = tokens.peek().position();
        if (tokens.accept("(")) {
            Term inner = term(0);
            tokens.expect(")");
            return inner;
        }
        return tokens.accept("[") ? list(at) : leaf(at);
    }

    private Term leaf(Position at) {
        if (atSignedLiteral()) {
            signedLiteral = at;
            return new Num(tokens.integer(), at);
        }
        if (tokens.peek().kind() == Token.Kind.NUMBER) {
            return new Num(tokens.integer(), at);
        }
        Optional<Primitive> primitive = Primitive.spelledBy(tokens.peek());
        if (primitive.isPresent()) {
            tokens.next();
            return new Prim(primitive.get(), at);
        }
        if (!isName(tokens.peek()) || tokens.at("_")) {
            throw tokens.expected(A_TERM);
        }
        return new Var(name(), at);
    }

    private Term list(Position at) {
        Deque<Term> elements = new ArrayDeque<>();
        if (!tokens.at("]")) {
            do {
                elements.push(term(0));
            } while (tokens.accept(";", ","));
        }
        tokens.expect("]");
        Term list = new Prim(Primitive.NIL, at);
        for (Term element : elements) {
            list = new App(new App(new Prim(Primitive.CONS, at), element), list);
        }
        return list;
    }

    private Term function(Position at) {
        String first = name();
        Deque<String> others = parameters();
        if (!tokens.accept(".")) {
            tokens.expect("->");
        }
        return new Fun(first, abstracted(others, term(0), at), at);
    }

    private Term let(Position at) {
        boolean recursive = tokens.accept("rec");
        String name = name();
        Deque<String> parameters = parameters();
        tokens.expect("=");
        Term bound = abstracted(parameters, term(0), at);
        tokens.expect("in");
        Term body = term(0);
        return recursive ? new LetRec(name, bound, body, at) : new Let(name, bound, body, at);
    }

    private Term match(Position at) {
        Term list = term(0);
        tokens.expect("with");
        tokens.accept("|");
        Term ifNil;
        ConsArm cons;
        if (tokens.at("[")) {
            ifNil = nilArm();
            tokens.expect("|");
            cons = consArm();
        } else {
            cons = consArm();
            tokens.expect("|");
            ifNil = nilArm();
        }
        return new Match(list, ifNil, cons.head(), cons.tail(), cons.body(), at);
    }

    private Term nilArm() {
        tokens.expect("[");
        tokens.expect("]");
        tokens.expect("->");
        return term(0);
    }

    private ConsArm consArm() {
        boolean parenthesised = tokens.accept("(");
        String head = name();
        tokens.expect("::");
        String tail = name();
        if (parenthesised) {
            tokens.expect(")");
        }
        tokens.expect("->");
        return new ConsArm(head, tail, term(0));
    }

    /** The names that come next, last first. */
    private Deque<String> parameters() {
        Deque<String> parameters = new ArrayDeque<>();
        while (isName(tokens.peek())) {
            parameters.push(name());
        }
        return parameters;
    }

    private static Term abstracted(Deque<String> parameters, Term body, Position at) {
        Term function = body;
        for (String parameter : parameters) {
            function = new Fun(parameter, function, at);
        }
        return function;
    }

    private String name() {
        if (!isName(tokens.peek())) {
            throw tokens.expected(A_NAME);
        }
        if (tokens.peek().text().length() > LONGEST_NAME) {
            throw new Fault(Fault.Kind.LIMIT, tokens.peek().position(), LONG_NAME.with(LONGEST_NAME));
        }
        return tokens.next().text();
    }

    private static boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD
                && !isKeyword(token)
                && Primitive.spelledBy(token).isEmpty();
    }

    private static boolean isKeyword(Token token) {
        return KEYWORDS.stream().anyMatch(token::is);
    }
}
