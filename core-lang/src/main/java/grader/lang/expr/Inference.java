package grader.lang.expr;

import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Infers and checks types. As in the course, a function has one signature for all its calls. */
final class Inference {
    private static final Text MISMATCH = new Text(
            "rule `{0}`: {1} has type `{2}`, where `{3}` is needed",
            "règle `{0}` : {1} a le type `{2}`, là où il faut `{3}`");
    private static final Text BY_RULE = new Text("rule `{0}`: {1}", "règle `{0}` : {1}");
    private static final Text OPERAND = new Text("this operand of `{0}`", "cet opérande de `{0}`");
    private static final Text CONDITION = new Text("the condition", "la condition");
    private static final Text ELSE_BRANCH = new Text("the `else` branch", "la branche `else`");
    private static final Text ARGUMENT = new Text("argument {0} of `{1}`", "l'argument {0} de `{1}`");
    private static final Text DEFINITION = new Text("the definition of `{0}`", "la définition de `{0}`");

    /** The course's typing rules that can fail. It names them by their constructs. */
    private enum Rule {
        OPERATION,
        COMPARISON,
        IF,
        LET,
        CALL,
        DEF,
        VAL;

        String show() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Resolved program;
    private final Budget budget;

    /** For each declaration, the types of its parameters, then its own. */
    private final IdentityHashMap<Declaration, List<Unknown>> types = new IdentityHashMap<>();

    private final List<Unknown> locals = new ArrayList<>();

    /** Throws a {@link Fault} unless the program is well typed. */
    Inference(Resolved program, Budget budget) {
        this.program = program;
        this.budget = budget;
        Scope.check(program);
        program.declarations().forEach(this::declare);
        // Functions first, so that a wrong argument is blamed on the call and not on the body.
        program.functions().forEach(function -> check(function, Rule.DEF));
        program.values().forEach(value -> check(value, Rule.VAL));
    }

    Signature signatureOf(Declaration declaration) {
        return Signature.of(declaration instanceof Declaration.Def, typesOf(declaration));
    }

    private void declare(Declaration declaration) {
        List<Unknown> own = new ArrayList<>();
        if (declaration instanceof Declaration.Def function) {
            function.parameters().forEach(parameter -> own.add(new Unknown(parameter.type())));
        }
        own.add(new Unknown(declaration.binder().type()));
        types.put(declaration, own);
    }

    private List<Unknown> typesOf(Declaration declaration) {
        return Objects.requireNonNull(types.get(declaration));
    }

    private void check(Declaration declaration, Rule rule) {
        List<Unknown> own = typesOf(declaration);
        locals.clear();
        locals.addAll(own.subList(0, own.size() - 1));
        expect(declaration.body(), own.get(own.size() - 1), rule, DEFINITION, declaration.name());
    }

    private Unknown infer(Expression expression) {
        budget.step(expression.at());
        if (expression instanceof Expression.Literal literal) {
            return Unknown.of(Type.of(literal.value()));
        }
        if (expression instanceof Expression.Local local) {
            return locals.get(local.slot());
        }
        if (expression instanceof Expression.Global global) {
            return typesOf(program.values().get(global.index())).get(0);
        }
        if (expression instanceof Expression.Binary binary) {
            return ruleOperation(binary);
        }
        if (expression instanceof Expression.Let let) {
            return ruleLet(let);
        }
        return expression instanceof Expression.If choice ? ruleIf(choice) : ruleCall((Expression.Call) expression);
    }

    private Unknown ruleOperation(Expression.Binary binary) {
        boolean comparison = binary.operation().isComparison();
        for (Expression operand : binary.parts()) {
            Rule rule = comparison ? Rule.COMPARISON : Rule.OPERATION;
            expect(
                    operand,
                    Unknown.of(Type.INT),
                    rule,
                    OPERAND,
                    binary.operation().symbol());
        }
        return Unknown.of(comparison ? Type.BOOL : Type.INT);
    }

    private Unknown ruleLet(Expression.Let let) {
        Unknown variable = new Unknown(let.variable().type());
        expect(let.bound(), variable, Rule.LET, DEFINITION, let.variable().name());
        locals.add(variable);
        Unknown body = infer(let.body());
        locals.remove(locals.size() - 1);
        return body;
    }

    private Unknown ruleIf(Expression.If choice) {
        expect(choice.condition(), Unknown.of(Type.BOOL), Rule.IF, CONDITION);
        Unknown branches = infer(choice.ifTrue());
        expect(choice.ifFalse(), branches, Rule.IF, ELSE_BRANCH);
        return branches;
    }

    private Unknown ruleCall(Expression.Call call) {
        Declaration.Def function = program.functions().get(call.function());
        int given = call.arguments().size();
        if (given != function.parameters().size()) {
            throw new Fault(
                    Fault.Kind.TYPE, call.at(), BY_RULE.with(Rule.CALL.show(), Scope.wrongArity(function, given)));
        }
        List<Unknown> signature = typesOf(function);
        for (int i = 0; i < given; i++) {
            expect(call.arguments().get(i), signature.get(i), Rule.CALL, ARGUMENT, i + 1, call.name());
        }
        return signature.get(given);
    }

    private void expect(Expression expression, Unknown needed, Rule rule, Text role, Object... details) {
        Unknown found = infer(expression);
        if (!found.unify(needed)) {
            Text subject = role.with(Arrays.stream(details).map(Excerpt::of).toArray());
            String foundType = found.type().orElseThrow().show();
            String neededType = needed.type().orElseThrow().show();
            throw new Fault(
                    Fault.Kind.TYPE, expression.at(), MISMATCH.with(rule.show(), subject, foundType, neededType));
        }
    }
}
