package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.syntax.Phrase;
import grader.lang.ocaml.syntax.TypeTerm;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Declares types and exceptions. */
final class DeclarationRules {
    private static final Text CYCLIC = new Text(
            "the abbreviation `{0}` stands for a type that contains it; a recursive type needs a constructor",
            "l'abréviation `{0}` désigne un type qui la contient ; un type récursif demande un constructeur");

    private final Typer typer;

    /** The types being declared, with those of their inline records. */
    private final List<Declaration> group = new ArrayList<>();

    DeclarationRules(Typer typer) {
        this.typer = typer;
    }

    Env types(Phrase.Types phrase, Env outer) {
        List<Phrase.TypeDefinition> definitions = phrase.definitions();
        Env env = outer;
        Set<String> names = new HashSet<>();
        for (Phrase.TypeDefinition definition : definitions) {
            if (!names.add(definition.name())) {
                throw Typer.twice(definition.name(), definition.at());
            }
            List<Type.Var> parameters = new ArrayList<>();
            for (String parameter : definition.parameters()) {
                parameters.add(Type.Var.generic(parameter));
            }
            Declaration declaration = declare(definition.name(), parameters);
            env = phrase.recursive() ? env.withType(definition.name(), declaration) : env;
        }
        for (int index = 0; index < definitions.size(); index++) {
            fill(group.get(index), definitions.get(index), env);
        }
        Env defined = Env.EMPTY;
        // Within one group, OCaml prefers the first type that has a constructor or a field.
        for (int index = definitions.size() - 1; index >= 0; index--) {
            Phrase.TypeDefinition definition = definitions.get(index);
            typer.allowance.moveTo(definition.at());
            typer.allowance.startWalk();
            refuseCycle(group.get(index).generic(), new HashSet<>(), definition, 0);
            defined = defined.withType(definition.name(), group.get(index));
        }
        Variance.infer(group, typer.allowance);
        return defined;
    }

    Env exception(Phrase.Variant variant, Env env) {
        List<Type> arguments = arguments(variant, variant.name(), List.of(), Map.of(), env);
        Constructor exception = Constructor.exception(typer.site.path() + variant.name(), arguments.size());
        return Env.EMPTY.withException(variant.name(), new Maker(exception, Predefined.EXN.declaration(), arguments));
    }

    private Declaration declare(String name, List<Type.Var> parameters) {
        Site site = typer.site;
        Declaration declaration = new Declaration(site.path() + name, site.origin() + name, site.library(), parameters);
        group.add(declaration);
        return declaration;
    }

    private void fill(Declaration declaration, Phrase.TypeDefinition definition, Env env) {
        Map<String, Type.Var> parameters = new HashMap<>();
        for (String name : definition.parameters()) {
            if (parameters.put(name, declaration.parameters.get(parameters.size())) != null) {
                throw Typer.twice("'" + name, definition.at());
            }
        }
        if (definition.abbreviation() != null) {
            declaration.abbreviation = typer.annotations.declared(definition.abbreviation(), parameters, env);
        }
        declaration.setFields(fields(definition.fields(), parameters, env));
        int constants = 0;
        int others = 0;
        for (Phrase.Variant variant : definition.variants()) {
            String path = definition.name() + "." + variant.name();
            List<Type> arguments = arguments(variant, path, declaration.parameters, parameters, env);
            int tag = arguments.isEmpty() ? constants++ : others++;
            Maker maker = new Maker(new Constructor(variant.name(), tag, arguments.size()), declaration, arguments);
            if (declaration.makers.put(variant.name(), maker) != null) {
                throw Typer.twice(variant.name(), variant.at());
            }
        }
    }

    private List<Type> arguments(
            Phrase.Variant variant, String path, List<Type.Var> ordered, Map<String, Type.Var> parameters, Env env) {
        if (!variant.fields().isEmpty()) {
            typer.allowance.allocate(ordered.size());
            Declaration inline = declare(path, ordered);
            inline.setFields(fields(variant.fields(), parameters, env));
            return List.of(inline.generic());
        }
        List<Type> arguments = new ArrayList<>();
        for (TypeTerm argument : variant.arguments()) {
            arguments.add(typer.annotations.declared(argument, parameters, env));
        }
        return arguments;
    }

    private List<Type.Field> fields(List<Phrase.Field> written, Map<String, Type.Var> parameters, Env env) {
        Set<String> names = new HashSet<>();
        List<Type.Field> fields = new ArrayList<>();
        for (Phrase.Field field : written) {
            if (!names.add(field.name())) {
                throw Typer.twice(field.name(), field.at());
            }
            Type type = typer.annotations.declared(field.type(), parameters, env);
            fields.add(new Type.Field(field.name(), field.mutable(), type));
        }
        return fields;
    }

    /** Unfolds every abbreviation, which also refuses one that stands for a huge type. */
    private void refuseCycle(Type type, Set<Declaration> unfolding, Phrase.TypeDefinition definition, int depth) {
        typer.allowance.visit(depth);
        for (Type child : Types.children(type)) {
            refuseCycle(child, unfolding, definition, depth + 1);
        }
        if (type instanceof Type.Named named && named.declaration().abbreviation != null) {
            Declaration declaration = named.declaration();
            Type body = named.declaration().abbreviation;
            if (!unfolding.add(declaration)) {
                throw Typer.fault(definition.at(), CYCLIC.with(Excerpt.of(declaration)));
            }
            refuseCycle(body, unfolding, definition, depth + 1);
            unfolding.remove(declaration);
        }
    }
}
