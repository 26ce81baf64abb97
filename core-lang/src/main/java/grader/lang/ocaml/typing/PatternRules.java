package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.PatternTerm;
import grader.lang.source.Excerpt;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Types the patterns of one case or of one {@code let}, and gathers the variables that they bind. */
final class PatternRules {
    private static final Text ONE_SIDED = new Text(
            "the variable `{0}` must appear on both sides of this `|`",
            "la variable `{0}` doit apparaître des deux côtés de ce `|`");
    private static final Text TWO_TYPES = new Text(
            "this variable has type `{0}` on one side of the `|`, and `{1}` on the other",
            "cette variable a le type `{0}` d'un côté du `|`, et `{1}` de l'autre");
    private static final Text MISPLACED = new Text(
            "`exception` can only begin a case of a `match`", "`exception` ne peut que débuter un cas d'un `match`");

    private record Bound(Variable variable, Type type, Position at) {}

    private final Typer typer;
    private final Env env;
    private final AliasTypes aliases;

    /** One variable for each name, whichever alternative binds it. */
    private final Map<String, Variable> variables = new HashMap<>();

    private Map<String, Bound> bound = new LinkedHashMap<>();

    PatternRules(Typer typer, Env env) {
        this.typer = typer;
        this.env = env;
        this.aliases = new AliasTypes(typer);
    }

    /** Some names, and after them the variables bound so far. */
    Env addTo(Env names) {
        Env extended = names;
        for (Bound each : bound.values()) {
            Expr code = new Expr.Var(each.variable(), each.at());
            extended = extended.withValue(
                    each.variable().name(), new Env.Defined(each.type(), code, typer.site.library()));
        }
        return extended;
    }

    boolean binds(Variable variable) {
        return variables.get(variable.name()) == variable;
    }

    void generalize() {
        for (Bound each : bound.values()) {
            typer.solver.generalize(each.type());
        }
    }

    Pattern check(PatternTerm term, Type expected) {
        typer.descend(term.at());
        aliases.record(term, expected);
        Pattern pattern = rule(term, expected);
        typer.ascend();
        return pattern;
    }

    private Pattern rule(PatternTerm term, Type expected) {
        if (term instanceof PatternTerm.Any) {
            return Pattern.ANY;
        }
        if (term instanceof PatternTerm.Var variable) {
            return new Pattern.Bind(bind(variable.name(), expected, term.at()));
        }
        if (term instanceof PatternTerm.Alias alias) {
            Pattern pattern = check(alias.pattern(), expected);
            return new Pattern.Alias(pattern, bind(alias.name(), aliases.of(alias.pattern()), term.at()));
        }
        if (term instanceof PatternTerm.Constant constant) {
            require(Predefined.of(constant.literal()), expected, term);
            return new Pattern.Constant(constant.literal());
        }
        if (term instanceof PatternTerm.Range range) {
            require(Predefined.CHAR, expected, term);
            return new Pattern.Range(range.low(), range.high());
        }
        if (term instanceof PatternTerm.Typed typed) {
            Type type = typer.annotations.annotation(typed.type(), env);
            require(type, expected, term);
            return check(typed.pattern(), type);
        }
        return term instanceof PatternTerm.Or or ? alternatives(or, expected) : structured(term, expected);
    }

    private Pattern structured(PatternTerm term, Type expected) {
        if (term instanceof PatternTerm.Tuple tuple) {
            Type.Tuple type = typer.data.product(tuple.components().size(), expected);
            require(type, expected, term);
            return new Pattern.Fields(checkAll(tuple.components(), type.components()));
        }
        if (term instanceof PatternTerm.Construct construct) {
            return construct(construct, expected);
        }
        if (term instanceof PatternTerm.ListOf list) {
            Type.Named type = use(Predefined.LIST, expected, term);
            List<Pattern> elements = elements(list.elements(), type);
            Pattern tail =
                    list.tail() == null ? new Pattern.Construct(Constructor.NIL, List.of()) : check(list.tail(), type);
            return new Pattern.ListOf(elements, tail);
        }
        if (term instanceof PatternTerm.ArrayOf array) {
            return new Pattern.ArrayOf(elements(array.elements(), use(Predefined.ARRAY, expected, term)));
        }
        if (term instanceof PatternTerm.RecordOf record) {
            return record(record, expected);
        }
        throw Typer.fault(term.at(), MISPLACED);
    }

    Variable bind(String name, Type type, Position at) {
        Variable variable = variables.get(name);
        if (variable == null) {
            variable = new Variable(name);
            variables.put(name, variable);
        }
        if (bound.put(name, new Bound(variable, type, at)) != null) {
            throw Typer.twice(name, at);
        }
        return variable;
    }

    private void require(Type actual, Type expected, PatternTerm term) {
        typer.require(actual, expected, term.at(), Mismatch.PATTERN);
    }

    private Type.Named use(Declaration declaration, Type expected, PatternTerm term) {
        Type.Named type = typer.use(declaration, expected);
        require(type, expected, term);
        return type;
    }

    private List<Pattern> elements(List<PatternTerm> terms, Type.Named container) {
        return checkAll(
                terms, Collections.nCopies(terms.size(), container.arguments().get(0)));
    }

    private List<Pattern> checkAll(List<PatternTerm> terms, List<Type> types) {
        List<Pattern> patterns = new ArrayList<>(terms.size());
        for (int index = 0; index < terms.size(); index++) {
            patterns.add(check(terms.get(index), types.get(index)));
        }
        return patterns;
    }

    private Pattern construct(PatternTerm.Construct term, Type expected) {
        Maker maker = typer.lookup.constructor(term.name(), expected, env);
        int arity = maker.arguments().size();
        PatternTerm argument = term.argument();
        List<PatternTerm> arguments = argument == null ? List.of() : List.of(argument);
        if (argument instanceof PatternTerm.Any) {
            arguments = Collections.nCopies(arity, argument);
        } else if (arity != 1 && argument instanceof PatternTerm.Tuple tuple) {
            arguments = tuple.components();
        }
        DataRules.checkArity(maker, arguments.size(), term.name());
        List<Type> types = typer.data.arguments(maker, use(maker.made(), expected, term));
        aliases.record(term, maker, arguments, types);
        return new Pattern.Construct(maker.constructor(), checkAll(arguments, types));
    }

    private Pattern record(PatternTerm.RecordOf term, Type expected) {
        Declaration declaration = typer.lookup.record(term.labels(), expected, false, env);
        Type.Named type = use(declaration, expected, term);
        List<Pattern> fields = new ArrayList<>();
        for (int written : typer.data.places(term.labels(), declaration)) {
            Type field = declaration.fields().get(fields.size()).type();
            fields.add(written < 0 ? Pattern.ANY : check(term.fields().get(written), typer.solver.within(type, field)));
        }
        return new Pattern.Fields(fields);
    }

    private Pattern alternatives(PatternTerm.Or term, Type expected) {
        Map<String, Bound> outside = bound;
        Map<String, Bound> first = Map.of();
        List<Pattern> patterns = new ArrayList<>();
        for (PatternTerm alternative : term.alternatives()) {
            bound = new LinkedHashMap<>();
            patterns.add(check(alternative, expected));
            first = patterns.size() == 1 ? bound : first;
            agree(first, bound, alternative.at());
            agree(bound, first, alternative.at());
        }
        bound = outside;
        for (Bound each : first.values()) {
            bind(each.variable().name(), each.type(), each.at());
        }
        return new Pattern.Or(patterns);
    }

    private void agree(Map<String, Bound> one, Map<String, Bound> other, Position at) {
        for (Map.Entry<String, Bound> each : one.entrySet()) {
            Bound twin = other.get(each.getKey());
            if (twin == null) {
                throw Typer.fault(at, ONE_SIDED.with(Excerpt.of(each.getKey())));
            }
            typer.require(each.getValue().type(), twin.type(), twin.at(), TWO_TYPES);
        }
    }
}
