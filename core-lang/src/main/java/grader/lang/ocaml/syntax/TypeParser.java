package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads types, and the definitions of types. */
final class TypeParser {
    private static final Text A_TYPE = new Text("a type", "un type");
    private static final Text OBJECT_TYPES = new Text("object types", "les types objets");
    private static final Text VARIANTS = new Text("polymorphic variants", "les variants polymorphes");
    private static final Text GADTS = new Text("GADTs", "les GADT");
    private static final Text ALIASES = new Text("`as` in a type", "`as` dans un type");
    private static final Text POLYMORPHIC_FIELDS = new Text("polymorphic fields", "les champs polymorphes");
    private static final Text EXTENSIBLE = new Text("extensible variants", "les variants extensibles");
    private static final Text REEXPORT = new Text("re-exported types", "les types réexportés");
    private static final Text FUNCTOR_PATHS =
            new Text("functor applications in a type", "les applications de foncteur dans un type");
    private static final Text KEYWORD = new Text("`{0}` in a type definition", "`{0}` dans une définition de type");
    static final Text PACKAGES = new Text("first-class modules", "les modules de première classe");
    static final Text ABSTRACT = new Text("locally abstract types", "les types localement abstraits");

    private final Cursor cursor;

    TypeParser(Cursor cursor) {
        this.cursor = cursor;
    }

    TypeTerm type() {
        cursor.descend();
        Position at = cursor.position();
        String label = label();
        TypeTerm type = product();
        if (!label.isEmpty() || cursor.at("->")) {
            cursor.expect("->");
            type = new TypeTerm.Arrow(label, type, type(), at);
        }
        if (cursor.at("as")) {
            throw new Unsupported(cursor.position(), ALIASES);
        }
        cursor.ascend();
        return type;
    }

    private String label() {
        if (cursor.at(Token.Kind.LABEL) && cursor.peek().text().startsWith("?")) {
            return cursor.next().text();
        }
        boolean optional = cursor.accept("?");
        if (!optional && !(cursor.at(Token.Kind.LOWER) && cursor.peek(1).is(":"))) {
            return "";
        }
        String name = cursor.lower();
        cursor.expect(":");
        return (optional ? "?" : "~") + name;
    }

    private TypeTerm product() {
        Position at = cursor.position();
        List<TypeTerm> factors = factors();
        return factors.size() == 1 ? factors.get(0) : new TypeTerm.Tuple(factors, at);
    }

    private List<TypeTerm> factors() {
        List<TypeTerm> factors = new ArrayList<>();
        do {
            factors.add(applied());
        } while (cursor.accept("*"));
        return factors;
    }

    /** A type with no arrow or star outside parentheses. */
    TypeTerm applied() {
        TypeTerm type = atom();
        while (cursor.at(Token.Kind.LOWER) || cursor.at(Token.Kind.UPPER)) {
            type = named(List.of(type));
        }
        return type;
    }

    private TypeTerm named(List<TypeTerm> arguments) {
        Position at = cursor.position();
        List<String> modules = cursor.modules();
        if (cursor.at(Token.Kind.UPPER) && cursor.peek(1).is("(")) {
            throw new Unsupported(at, FUNCTOR_PATHS);
        }
        return new TypeTerm.Named(new Name(modules, cursor.lower(), at), arguments, at);
    }

    private TypeTerm atom() {
        Token first = cursor.peek();
        if (cursor.at(Token.Kind.LOWER) || cursor.at(Token.Kind.UPPER)) {
            return named(List.of());
        }
        if (cursor.at("'")) {
            return new TypeTerm.Var(variable(), first.at());
        }
        if (cursor.accept("_")) {
            return new TypeTerm.Any(first.at());
        }
        if (cursor.accept("(")) {
            List<TypeTerm> types = new ArrayList<>();
            do {
                types.add(type());
            } while (cursor.accept(","));
            cursor.close(")", first);
            return types.size() == 1 ? types.get(0) : named(types);
        }
        throw switch (first.fixed()) {
            case "[" -> new Unsupported(first.at(), VARIANTS);
            case "<", "<>" -> new Unsupported(first.at(), OBJECT_TYPES);
            case "module" -> new Unsupported(first.at(), PACKAGES);
            default -> cursor.expected(A_TYPE);
        };
    }

    private String variable() {
        cursor.expect("'");
        return cursor.at(Token.Kind.UPPER) ? cursor.upper() : cursor.lower();
    }

    /** Reads {@code 'a 'b.}, if that comes next. */
    List<String> universals() {
        if (cursor.at("type")) {
            throw new Unsupported(cursor.position(), ABSTRACT);
        }
        List<String> universals = new ArrayList<>();
        if (cursor.at("'") && (cursor.peek(2).is("'") || cursor.peek(2).is("."))) {
            while (cursor.at("'")) {
                universals.add(variable());
            }
            cursor.expect(".");
        }
        return universals;
    }

    Phrase definitions() {
        Position at = cursor.next().at();
        boolean recursive = !cursor.accept("nonrec");
        List<Phrase.TypeDefinition> definitions = new ArrayList<>();
        do {
            definitions.add(definition());
        } while (cursor.accept("and"));
        return new Phrase.Types(recursive, definitions, at);
    }

    private Phrase.TypeDefinition definition() {
        List<String> parameters = parameters();
        Position at = cursor.position();
        boolean qualified = !cursor.modules().isEmpty();
        String name = cursor.lower();
        if (qualified || cursor.at("+=") || cursor.peek(1).is("..")) {
            throw new Unsupported(at, EXTENSIBLE);
        }
        TypeTerm abbreviation = null;
        List<Phrase.Variant> variants = new ArrayList<>();
        List<Phrase.Field> fields = List.of();
        if (cursor.accept("=")) {
            refuse("private");
            if (cursor.at("{")) {
                fields = fields();
            } else if (cursor.at("|") && endsDefinition(cursor.peek(1))) {
                cursor.next();
            } else if (cursor.accept("|") || atConstructor()) {
                do {
                    variants.add(variant());
                } while (cursor.accept("|"));
            } else {
                abbreviation = type();
                if (cursor.at("=")) {
                    throw new Unsupported(at, REEXPORT);
                }
            }
        }
        refuse("constraint");
        return new Phrase.TypeDefinition(name, parameters, abbreviation, variants, fields, at);
    }

    private static boolean endsDefinition(Token token) {
        return switch (token.fixed()) {
            case "let", "type", "and", "exception", "module", "open", "end", ";;" -> true;
            default -> token.kind() == Token.Kind.END;
        };
    }

    private boolean atConstructor() {
        return (cursor.at(Token.Kind.UPPER)
                        && !cursor.peek(1).is(".")
                        && !cursor.peek(1).is("("))
                || atBuiltIn();
    }

    private boolean atBuiltIn() {
        return cursor.at("true")
                || cursor.at("false")
                || (cursor.at("[") && cursor.peek(1).is("]"))
                || (cursor.at("(") && (cursor.peek(1).is("::") || cursor.peek(1).is(")")));
    }

    private void refuse(String keyword) {
        if (cursor.at(keyword)) {
            throw new Unsupported(cursor.position(), KEYWORD.with(keyword));
        }
    }

    private List<String> parameters() {
        List<String> parameters = new ArrayList<>();
        if (cursor.at(Token.Kind.LOWER) || cursor.at(Token.Kind.UPPER)) {
            return parameters;
        }
        boolean several = cursor.accept("(");
        do {
            if (cursor.at("+") || cursor.at("-") || cursor.at("!")) {
                cursor.next();
            }
            parameters.add(cursor.accept("_") ? Integer.toString(parameters.size()) : variable());
        } while (several && cursor.accept(","));
        if (several) {
            cursor.expect(")");
        }
        return parameters;
    }

    Phrase.Variant variant() {
        Position at = cursor.position();
        if (atBuiltIn()) {
            throw new Unsupported(at, KEYWORD.with(cursor.peek().text()));
        }
        String name = cursor.upper();
        if (cursor.at(":")) {
            throw new Unsupported(at, GADTS);
        }
        if (!cursor.accept("of")) {
            return new Phrase.Variant(name, List.of(), List.of(), at);
        }
        return cursor.at("{")
                ? new Phrase.Variant(name, List.of(), fields(), at)
                : new Phrase.Variant(name, factors(), List.of(), at);
    }

    private List<Phrase.Field> fields() {
        Token opening = cursor.next();
        List<Phrase.Field> fields = new ArrayList<>();
        do {
            boolean mutable = cursor.accept("mutable");
            Position at = cursor.position();
            String name = cursor.lower();
            cursor.expect(":");
            if (!universals().isEmpty()) {
                throw new Unsupported(at, POLYMORPHIC_FIELDS);
            }
            fields.add(new Phrase.Field(name, mutable, type(), at));
        } while (cursor.accept(";") && !cursor.at("}"));
        cursor.close("}", opening);
        return fields;
    }
}
