package grader.lang.aps.typing;

import grader.lang.aps.syntax.Expression;
import grader.lang.aps.syntax.Parameter;
import grader.lang.aps.syntax.Primitive;
import grader.lang.aps.syntax.Scope;
import grader.lang.aps.syntax.Type;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** The judgements ⊢expr and ⊢lval. Every name is known to be defined. */
final class ExpressionChecker {
    private static final Type ANY_VECTOR = new Type.Vec(Type.Base.OPEN);
    private static final Text A_FUNCTION = new Text("a function", "une fonction");
    private static final Text A_VARIABLE = new Text(
            "a variable, of a type `(ref t)` as `VAR` and `var` give",
            "une variable, d'un type `(ref t)` comme en donnent `VAR` et `var`");
    private static final Text ARITY =
            new Text("{0} takes {1} argument(s), not {2}", "{0} prend {1} argument(s), et non {2}");
    private static final Text ONLY_APPLIED = new Text(
            "`{0}` is not a value: it can only be applied", "`{0}` n'est pas une valeur : il faut l'appliquer");
    private static final Text NEEDS_ADR = new Text(
            "{0}, the address `(adr …)` that a `var` parameter needs",
            "{0}, l'adresse `(adr …)` que demande un paramètre `var`");

    private final Scope<Type> context;
    private final Agreement agreement;

    ExpressionChecker(Scope<Type> context, Agreement agreement) {
        this.context = context;
        this.agreement = agreement;
    }

    Type expect(Rule rule, Type expected, Expression expression) {
        return agreement.require(rule, expected, typeOf(expression), expression.at());
    }

    Type typeOf(Expression expression) {
        if (expression instanceof Expression.Literal) {
            return Type.Base.INT;
        } else if (expression instanceof Expression.Name name) {
            return declared(name).dereferenced();
        } else if (expression instanceof Expression.Element element) {
            return element(Rule.LNTH, element.vector(), element.index());
        } else if (expression instanceof Expression.Conditional choice) {
            expect(Rule.IF, Type.Base.BOOL, choice.condition());
            return expect(Rule.IF, typeOf(choice.then()), choice.otherwise());
        } else if (expression instanceof Expression.And and) {
            expect(Rule.AND, Type.Base.BOOL, and.left());
            return expect(Rule.AND, Type.Base.BOOL, and.right());
        } else if (expression instanceof Expression.Or or) {
            expect(Rule.OR, Type.Base.BOOL, or.left());
            return expect(Rule.OR, Type.Base.BOOL, or.right());
        } else if (expression instanceof Expression.Abstraction abstraction) {
            return abstraction(abstraction);
        } else if (expression instanceof Expression.AddressOf address) {
            return new Type.Ref(typeOfTarget(address.target()));
        }
        return application((Expression.Application) expression);
    }

    Type typeOfTarget(Expression.LValue target) {
        if (target instanceof Expression.Name name && !(declared(name) instanceof Type.Ref)) {
            throw Rule.LVAR.mismatch(A_VARIABLE, declared(name), name.at());
        }
        return typeOf(target);
    }

    /** Adds parameters to the context. Of two with one name, the last wins. */
    void bind(Rule rule, List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            agreement.checkDeclared(rule, parameter.type(), parameter.at());
            context.define(parameter.name(), parameter.type());
        }
    }

    void checkArguments(Rule rule, Type.Arrow arrow, List<Expression> arguments, Position at) {
        int arity = arrow.parameters().size();
        if (arguments.size() != arity) {
            throw rule.broken(ARITY.with(Rule.quoted(arrow), arity, arguments.size()), at);
        }
        for (int i = 0; i < arity; i++) {
            Type parameter = arrow.parameters().get(i);
            Expression argument = arguments.get(i);
            if (parameter instanceof Type.Ref && !(argument instanceof Expression.AddressOf)) {
                throw rule.mismatch(NEEDS_ADR.with(Rule.quoted(parameter)), typeOf(argument), argument.at());
            }
            expect(rule, parameter, argument);
        }
    }

    private Type declared(Expression.Name name) {
        return context.find(name.name())
                .or(() -> Primitive.named(name.name()).flatMap(Primitive::type))
                .orElseThrow(() -> new Fault(Fault.Kind.TYPE, name.at(), ONLY_APPLIED.with(name.name())));
    }

    private Type abstraction(Expression.Abstraction abstraction) {
        int entered = context.enter();
        bind(Rule.ABS, abstraction.parameters());
        Type result = typeOf(abstraction.body());
        context.leave(entered);
        return new Type.Arrow(Parameter.types(abstraction.parameters()), result);
    }

    private Type application(Expression.Application application) {
        Optional<Primitive> primitive = context.primitive(application.function());
        if (primitive.isPresent() && primitive.get().type().isEmpty()) {
            return vectorOperation(primitive.get(), application.arguments(), application.at());
        }
        Type function = typeOf(application.function());
        if (!(function instanceof Type.Arrow arrow)) {
            throw Rule.APP.mismatch(A_FUNCTION, function, application.function().at());
        }
        checkArguments(Rule.APP, arrow, application.arguments(), application.at());
        return arrow.result();
    }

    private Type vectorOperation(Primitive primitive, List<Expression> arguments, Position at) {
        Rule rule = Rule.valueOf(primitive.name());
        if (arguments.size() != primitive.arity()) {
            throw rule.broken(ARITY.with("`" + primitive.spelling() + "`", primitive.arity(), arguments.size()), at);
        }
        if (rule == Rule.ALLOC) {
            expect(rule, Type.Base.INT, arguments.get(0));
            return ANY_VECTOR;
        } else if (rule == Rule.LEN) {
            expect(rule, ANY_VECTOR, arguments.get(0));
            return Type.Base.INT;
        }
        Type element = element(rule, arguments.get(0), arguments.get(1));
        return rule == Rule.NTH ? element : new Type.Vec(expect(rule, element, arguments.get(2)));
    }

    private Type element(Rule rule, Expression vector, Expression index) {
        Type.Vec type = (Type.Vec) expect(rule, ANY_VECTOR, vector);
        expect(rule, Type.Base.INT, index);
        return type.element();
    }
}
