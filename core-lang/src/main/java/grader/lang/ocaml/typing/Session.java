package grader.lang.ocaml.typing;

import static java.util.Objects.requireNonNull;

import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.syntax.Name;
import grader.lang.ocaml.syntax.Parser;
import grader.lang.ocaml.syntax.Phrase;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Elaborates one text, phrase by phrase. */
final class Session {
    private final Predicate<String> real;
    private final Budget budget;
    private final Allowance allowance;
    private final Map<Type.Var, Type.Var> successors;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Env.Defined> values = new LinkedHashMap<>();
    private final List<Declaration> types = new ArrayList<>();
    private final List<Elaboration.Rejected> rejected = new ArrayList<>();
    private final Set<Fault> undefined = new HashSet<>();
    private Env env;
    private @Nullable Type result;

    /** A declaration that was left out as unsupported. Any later type error may be owed to that. */
    private @Nullable Unsupported gap;

    Session(Predicate<String> real, Env env, Map<Type.Var, Type.Var> successors, Budget budget) {
        this.real = real;
        this.env = env;
        this.successors = new HashMap<>(successors);
        this.budget = budget;
        this.allowance = new Allowance(budget);
    }

    Elaboration all(String text, boolean library) {
        Parser parser = new Parser(text, library, budget);
        while (parser.hasNext()) {
            add(parser.next(), library);
        }
        if (library) {
            Structure whole = new Structure(env, null, null);
            env = env.withModule("Stdlib", whole).withModule("Pervasives", whole);
        }
        return finish();
    }

    Elaboration each(String text) {
        Parser parser = new Parser(text, false, budget);
        while (parser.hasNext()) {
            try {
                add(parser.next(), false);
            } catch (Unsupported unsupported) {
                gap = gap == null && parser.wasDeclaration() ? unsupported : gap;
                reject(parser.abandon(), unsupported);
            } catch (Fault fault) {
                if (fault.kind() == Fault.Kind.LIMIT) {
                    throw fault;
                }
                reject(parser.abandon(), gap != null && fault.kind() == Fault.Kind.TYPE ? gap : fault);
            }
        }
        return finish();
    }

    private void add(Phrase phrase, boolean library) {
        Typer typer = new Typer(real, allowance, successors, library);
        Definition definition;
        try {
            definition = typer.modules.define(phrase, env);
        } finally {
            undefined.addAll(typer.lookup.undefined);
        }
        successors.putAll(typer.solver.successors());
        items.addAll(definition.items());
        env = env.plus(definition.visible());
        result = definition.type();
        if (definition.exported()) {
            export(phrase, definition.visible());
        }
    }

    private void export(Phrase phrase, Env defined) {
        List<Map.Entry<String, Env.Entry>> entries = defined.values().entries();
        if (entries.size() > 1) {
            entries.sort(new AsWritten());
        }
        for (Map.Entry<String, Env.Entry> entry : entries) {
            if (entry.getValue() instanceof Env.Defined value && !Name.isPrivate(entry.getKey())) {
                values.remove(entry.getKey());
                values.put(entry.getKey(), value);
            }
        }
        if (phrase instanceof Phrase.Types group) {
            for (Phrase.TypeDefinition definition : group.definitions()) {
                types.add(requireNonNull(defined.types().get(definition.name())));
            }
        }
    }

    private void reject(List<String> names, RuntimeException cause) {
        allowance.allocate(10);
        rejected.add(new Elaboration.Rejected(
                List.copyOf(names), cause, cause instanceof Fault fault && undefined.contains(fault)));
        result = null;
        for (String name : names) {
            values.remove(name);
            env = env.withValue(name, new Env.Lost(cause));
        }
    }

    private Elaboration finish() {
        Solver solver = new Solver(allowance, successors);
        List<Value> defined = new ArrayList<>(values.size());
        for (Map.Entry<String, Env.Defined> entry : values.entrySet()) {
            Env.Defined value = entry.getValue();
            allowance.moveTo(value.code().at());
            defined.add(new Value(entry.getKey(), solver.settled(value.type()), value.code()));
        }
        return new Elaboration(
                new Scope(real, env, successors),
                List.copyOf(items),
                List.copyOf(defined),
                List.copyOf(types),
                result == null ? Optional.empty() : Optional.of(solver.settled(result)),
                List.copyOf(rejected));
    }

    private static final class AsWritten implements Comparator<Map.Entry<String, Env.Entry>> {
        @Override
        public int compare(Map.Entry<String, Env.Entry> first, Map.Entry<String, Env.Entry> second) {
            Position left = position(first.getValue());
            Position right = position(second.getValue());
            int lines = Integer.compare(left.line(), right.line());
            return lines == 0 ? Integer.compare(left.column(), right.column()) : lines;
        }

        private static Position position(Env.Entry entry) {
            return entry instanceof Env.Defined value ? value.code().at() : Position.START;
        }
    }
}
