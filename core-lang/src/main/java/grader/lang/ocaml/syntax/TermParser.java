package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads the expressions that are made of operators and keywords; {@link AtomParser} reads their operands. */
final class TermParser {
    private static final Text REFUTATION = new Text("refutation cases", "les cas de réfutation");
    private static final Text A_DIRECTION = new Text("`to` or `downto`", "`to` ou `downto`");
    private static final Text NOT_ASSIGNABLE = new Text(
            "`<-` assigns to a field or to an element of an array; a reference is assigned with `:=`",
            "`<-` modifie un champ ou une case de tableau ; une référence se modifie par `:=`");
    private static final Text CURRIED = new Text(
            "the arguments of a constructor go in one pair of parentheses, as in `{0} (a, b)`",
            "les arguments d'un constructeur vont dans une seule paire de parenthèses, comme dans `{0} (a, b)`");
    private static final Text LONE_ELSE = new Text(
            "this `else` has no `if`; a `;` ends an `if`, unless its branch is between `begin` and `end`",
            "ce `else` n'a pas de `if` ; un `;` termine le `if`, sauf si la branche est entre `begin` et `end`");

    private final Cursor cursor;
    private final PatternParser patterns;
    private final BindingParser bindings;
    private final AtomParser atoms;
    private final PhraseParser phrases;

    /** Within a `then`, the body of a `let` or a `try` may be a sequence that the `else` ends. */
    private int openThens;

    TermParser(Cursor cursor, TypeParser types, PhraseParser phrases) {
        this.cursor = cursor;
        this.patterns = new PatternParser(cursor, types);
        this.bindings = new BindingParser(cursor, types, patterns, this);
        this.atoms = new AtomParser(cursor, types, this);
        this.phrases = phrases;
    }

    BindingParser bindings() {
        return bindings;
    }

    Term sequence() {
        Term first = term();
        if (!cursor.at(";")) {
            return first;
        }
        List<Term> steps = new ArrayList<>(List.of(first));
        while (cursor.accept(";") && atTerm()) {
            steps.add(term());
        }
        if (openThens == 0 && cursor.at("else")) {
            throw cursor.refusal(LONE_ELSE);
        }
        return steps.size() == 1 ? first : new Term.Sequence(steps, first.at());
    }

    boolean atTerm() {
        return switch (cursor.peek().fixed()) {
            case "let", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy" -> true;
            case "-", "-.", "+", "+." -> true;
            default -> atoms.atAtom();
        };
    }

    /** An expression with no semicolon at its top. */
    Term term() {
        return infix(Precedence.ASSIGNMENT);
    }

    private Term infix(Precedence loosest) {
        cursor.descend();
        Term left = operand();
        for (Precedence level = level(); level.compareTo(loosest) >= 0; level = level()) {
            if (level == Precedence.COMMA || level == Precedence.CONS) {
                left = chain(left, level);
            } else {
                Token operator = cursor.next();
                Term right = infix(level.ofRightOperand());
                left = call(Name.of(operator.text(), operator.at()), left.at(), left, right);
            }
        }
        cursor.ascend();
        return left;
    }

    private Precedence level() {
        return Precedence.of(cursor.peek().fixed());
    }

    private Term chain(Term first, Precedence level) {
        List<Term> parts = new ArrayList<>(List.of(first));
        while (level() == level) {
            cursor.next();
            parts.add(infix(level.tighter()));
        }
        if (level == Precedence.COMMA) {
            return new Term.Tuple(parts, first.at());
        }
        Term tail = parts.remove(parts.size() - 1);
        return new Term.ListOf(parts, tail, first.at());
    }

    static Term call(Name function, Position at, Term... operands) {
        List<Term.Argument> arguments = new ArrayList<>(operands.length);
        for (Term operand : operands) {
            arguments.add(new Term.Argument("", operand));
        }
        return new Term.Apply(new Term.Var(function, function.at()), arguments, at);
    }

    private Term operand() {
        return switch (cursor.peek().fixed()) {
            case "let" -> let(cursor.peek(), phrases.local());
            case "fun" -> bindings.fun();
            case "function", "match", "try" -> matching(cursor.next());
            case "if" -> conditional(cursor.next());
            case "while" -> whileLoop(cursor.next());
            case "for" -> forLoop(cursor.next());
            case "assert", "lazy" -> prefixed(cursor.next());
            case "-", "-.", "+", "+." -> signed(cursor.next());
            default -> application();
        };
    }

    /** Reads {@code in} and the body, after a definition. */
    Term let(Token keyword, Phrase definition) {
        cursor.close("in", keyword);
        return new Term.Let(definition, sequence(), keyword.at());
    }

    private Term prefixed(Token keyword) {
        Term operand = atoms.simple();
        return keyword.is("lazy") ? new Term.Lazy(operand, keyword.at()) : new Term.Assert(operand, keyword.at());
    }

    private Term signed(Token sign) {
        Term operand = infix(Precedence.OPERAND);
        if (operand instanceof Term.Constant constant) {
            Literal number = constant.literal();
            if (number instanceof Literal.Real
                    || (number instanceof Literal.Int && sign.text().length() == 1)) {
                return new Term.Constant(sign.text().startsWith("-") ? Literals.negated(number) : number, sign.at());
            }
        }
        return call(Name.of("~" + sign.text(), sign.at()), sign.at(), operand);
    }

    private Term application() {
        boolean constructor = cursor.at(Token.Kind.UPPER);
        Term head = atoms.simple();
        if (cursor.at("<-")) {
            return assignment(head);
        }
        if (constructor && head instanceof Term.Construct construct && atoms.atAtom()) {
            Term applied = new Term.Construct(construct.name(), atoms.simple(), head.at());
            if (atoms.atAtom()) {
                throw cursor.refusal(CURRIED.with(construct.name()));
            }
            return applied;
        }
        List<Term.Argument> arguments = new ArrayList<>();
        while (atoms.atAtom() || cursor.at(Token.Kind.LABEL) || cursor.at("~") || cursor.at("?")) {
            arguments.add(atoms.argument());
        }
        return arguments.isEmpty() ? head : new Term.Apply(head, arguments, head.at());
    }

    private Term assignment(Term target) {
        if (target instanceof Term.GetField field) {
            cursor.next();
            return new Term.SetField(field.target(), field.label(), term(), target.at());
        }
        if (target instanceof Term.Apply read
                && read.function() instanceof Term.Var getter
                && getter.name().last().equals("get")
                && read.arguments().size() == 2) {
            cursor.next();
            List<Term.Argument> indexing = read.arguments();
            Name setter = new Name(getter.name().modules(), "set", getter.at());
            return call(
                    setter,
                    target.at(),
                    indexing.get(0).value(),
                    indexing.get(1).value(),
                    term());
        }
        throw cursor.refusal(NOT_ASSIGNABLE);
    }

    private Term matching(Token keyword) {
        if (keyword.is("function")) {
            return new Term.Function(cases(), keyword.at());
        }
        Term subject = sequence();
        cursor.close("with", keyword);
        return keyword.is("try")
                ? new Term.Try(subject, cases(), keyword.at())
                : new Term.Match(subject, cases(), keyword.at());
    }

    private List<Term.Case> cases() {
        List<Term.Case> cases = new ArrayList<>();
        cursor.accept("|");
        do {
            PatternTerm pattern = patterns.pattern();
            Term guard = cursor.accept("when") ? sequence() : null;
            cursor.expect("->");
            if (cursor.at(".")) {
                throw new Unsupported(cursor.position(), REFUTATION);
            }
            cases.add(new Term.Case(pattern, guard, sequence()));
        } while (cursor.accept("|"));
        return cases;
    }

    private Term conditional(Token keyword) {
        Term condition = sequence();
        cursor.close("then", keyword);
        openThens++;
        Term then;
        try {
            then = term();
        } finally {
            openThens--;
        }
        return new Term.If(condition, then, cursor.accept("else") ? term() : null, keyword.at());
    }

    private Term whileLoop(Token keyword) {
        return new Term.While(sequence(), loopBody(keyword), keyword.at());
    }

    private Term forLoop(Token keyword) {
        String index = cursor.accept("_") ? "_" : cursor.lower();
        cursor.expect("=");
        Term from = sequence();
        boolean upward = cursor.accept("to");
        if (!upward && !cursor.accept("downto")) {
            throw cursor.expected(A_DIRECTION);
        }
        return new Term.For(index, from, sequence(), upward, loopBody(keyword), keyword.at());
    }

    private Term loopBody(Token keyword) {
        cursor.close("do", keyword);
        Term body = sequence();
        cursor.close("done", keyword);
        return body;
    }
}
