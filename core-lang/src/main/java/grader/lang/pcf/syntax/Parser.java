package grader.lang.pcf.syntax;

import grader.lang.pcf.syntax.Binders.Parameter;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import grader.lang.types.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads phrases. From tightest: {@code !}, application and {@code Ref}, products, sums, {@code :=}, {@code ;}. */
final class Parser {
    private static final Text A_TERM = new Text("a term", "un terme");
    private static final Text END_OF_PHRASE = new Text("an operator, `;` or `;;`", "un opérateur, `;` ou `;;`");
    private static final Text NO_ADDRESS =
            new Text("`&` needs the option `address-of`", "`&` demande l'option `address-of`");

    private final Tokens tokens;
    private final Binders binders;
    private final Set<Option> options;
    private final Scope scope = new Scope();
    private int nesting;

    /** What stands between {@code Let} and {@code In}. The pattern {@code ()} has no name. */
    private record Definition(Optional<String> name, Term bound, Position at) {}

    Parser(Tokens tokens, Set<Option> options) {
        this.tokens = tokens;
        this.binders = new Binders(tokens);
        this.options = options;
    }

    Source source() {
        List<Phrase> phrases = new ArrayList<>();
        do {
            Phrase phrase = phrase();
            checkHeight(phrase.term(), 1);
            phrases.add(phrase);
            phrase.name().ifPresent(scope::enter);
            if (!tokens.at(";;") && !tokens.at("let") && !tokens.atEnd()) {
                throw tokens.expected(END_OF_PHRASE);
            }
            while (tokens.at(";;")) {
                tokens.next();
            }
        } while (!tokens.atEnd());
        return scope.close(phrases, options);
    }

    private static void checkHeight(Term term, int height) {
        Budget.checkNesting(height, term.at());
        for (Term part : term.parts()) {
            checkHeight(part, height + 1);
        }
    }

    private Phrase phrase() {
        if (!tokens.at("let")) {
            return new Phrase(Optional.empty(), sequence());
        }
        Definition definition = definition();
        if (tokens.at("in")) {
            return new Phrase(Optional.empty(), let(definition));
        }
        Term term =
                definition.name().isPresent() ? definition.bound() : forced(definition, new Term.Unit(definition.at()));
        return new Phrase(definition.name().filter(name -> !name.equals("_")), term);
    }

    private Definition definition() {
        Position at = tokens.next().position();
        if (binders.acceptUnit()) {
            tokens.expect("=");
            return new Definition(Optional.empty(), sequence(), at);
        }
        boolean recursive = tokens.accept("rec");
        String name = binders.name();
        List<Parameter> parameters = binders.parameters();
        Optional<Type> declared = binders.annotation(true);
        tokens.expect("=");
        Term bound = recursive ? fix(name, parameters, declared, at) : function(parameters, declared);
        return new Definition(Optional.of(name), bound, at);
    }

    private Term let(Definition definition) {
        tokens.expect("In");
        if (definition.name().isEmpty()) {
            return forced(definition, sequence());
        }
        scope.enter(definition.name().get());
        Term body = sequence();
        scope.leave();
        return new Term.Let(definition.name().get(), definition.bound(), body, definition.at());
    }

    private static Term forced(Definition unitPattern, Term body) {
        return new Term.Seq(List.of(unitPattern.bound()), body, true, unitPattern.at());
    }

    private Term fix(String name, List<Parameter> parameters, Optional<Type> result, Position at) {
        scope.enter(name);
        Term body = function(parameters, result);
        scope.leave();
        return new Term.Fix(name, body, at);
    }

    private Term function(List<Parameter> parameters, Optional<Type> result) {
        parameters.forEach(parameter -> scope.enterFunction(parameter.name()));
        Term term = typed(sequence(), result);
        for (int i = parameters.size() - 1; i >= 0; i--) {
            Parameter parameter = parameters.get(i);
            term = new Term.Fun(parameter.name(), parameter.declared(), term, parameter.at());
            scope.leaveFunction();
        }
        return term;
    }

    private static Term typed(Term term, Optional<Type> declared) {
        return declared.isPresent() ? new Term.Typed(term, declared.get(), term.at()) : term;
    }

    private Term sequence() {
        List<Term> effects = new ArrayList<>();
        Term last = assignment();
        while (tokens.accept(";") && !tokens.atEnd() && !Keywords.isAny(tokens.peek(), ";;", ")", "end", "in")) {
            effects.add(last);
            last = assignment();
        }
        if (effects.isEmpty()) {
            return last;
        }
        return new Term.Seq(
                List.copyOf(effects),
                last,
                options.contains(Option.UNIT_SEQUENCE),
                effects.get(0).at());
    }

    private Term assignment() {
        Budget.checkNesting(++nesting, tokens.peek().position());
        Term term = arithmetic(false);
        if (tokens.accept(":=")) {
            term = new Term.Assign(term, assignment(), term.at());
        }
        nesting--;
        return term;
    }

    private Term arithmetic(boolean multiplicative) {
        Term term = multiplicative ? application() : arithmetic(true);
        while (true) {
            Optional<Operator> operator = Operator.ofSymbol(tokens.peek().text());
            if (operator.isEmpty() || operator.get().isMultiplicative() != multiplicative) {
                return term;
            }
            Position at = tokens.next().position();
            term = new Term.Op(operator.get(), term, multiplicative ? application() : arithmetic(true), at);
        }
    }

    private Term application() {
        Term term = operand();
        while (Keywords.startsArgument(tokens.peek())) {
            term = new Term.App(term, operand(), term.at());
        }
        return term;
    }

    private Term operand() {
        Position at = tokens.peek().position();
        if (tokens.peek().kind() == Token.Kind.NUMBER
                || (tokens.at("-") && tokens.peek(1).kind() == Token.Kind.NUMBER)) {
            return new Term.Num(tokens.integer(), at);
        }
        if (Keywords.isName(tokens.peek())) {
            return scope.use(binders.name(), at);
        }
        if (binders.acceptUnit()) {
            return new Term.Unit(at);
        }
        if (tokens.accept("(", "begin")) {
            String closing = tokens.peek(-1).is("(") ? ")" : "end";
            Term inner = typed(sequence(), binders.annotation(true));
            tokens.expect(closing);
            return inner;
        }
        return Keywords.isAny(tokens.peek(), "!", "ref", "-", "&") ? prefixed(at) : openEnded(at);
    }

    private Term prefixed(Position at) {
        Budget.checkNesting(++nesting, at);
        Term term = switch (tokens.next().folded()) {
            case "!" -> new Term.Get(operand(), at);
            case "ref" -> new Term.Ref(operand(), at);
            case "-" -> new Term.Op(Operator.SUB, new Term.Num(BigInteger.ZERO, at), application(), at);
            default -> address(at);
        };
        nesting--;
        return term;
    }

    private Term address(Position at) {
        if (!options.contains(Option.ADDRESS_OF)) {
            throw new Fault(Fault.Kind.SYNTAX, at, NO_ADDRESS);
        }
        return new Term.Address(scope.use(binders.name(), at), at);
    }

    /** The forms whose last part extends as far to the right as it can. */
    private Term openEnded(Position at) {
        if (tokens.at("let")) {
            return let(definition());
        }
        if (tokens.accept("fun", "function", "\\")) {
            return function(binders.heading(), Optional.empty());
        }
        if (tokens.accept("fix")) {
            List<Parameter> heading = binders.heading();
            Parameter self = heading.remove(0);
            return typed(fix(self.name(), heading, Optional.empty(), at), self.declared());
        }
        if (!tokens.accept("ifz", "ifzero")) {
            throw tokens.expected(A_TERM);
        }
        Term test = sequence();
        tokens.expect("Then");
        Term ifZero = sequence();
        tokens.expect("Else");
        return new Term.Ifz(test, ifZero, assignment(), at);
    }
}
