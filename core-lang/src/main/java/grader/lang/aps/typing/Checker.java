package grader.lang.aps.typing;

import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Parameter;
import grader.lang.aps.syntax.Scope;
import grader.lang.aps.syntax.Survey;
import grader.lang.aps.syntax.Type;
import grader.lang.source.Budget;
import grader.lang.source.Text;
import java.util.List;

/** The judgements on definitions, statements and blocks. */
public final class Checker {
    private static final Text A_PROCEDURE =
            new Text("a procedure, of a type `(… -> void)`", "une procédure, d'un type `(… -> void)`");

    private final Scope<Type> context = new Scope<>();
    private final Agreement agreement;
    private final ExpressionChecker expressions;

    private Checker(Budget budget) {
        this.agreement = new Agreement(budget);
        this.expressions = new ExpressionChecker(context, agreement);
    }

    /** Checks names, then types, and throws a {@link Fault} for the first that is wrong. */
    public static void check(List<Command> program, Budget budget) {
        new Survey(program).checkScope();
        new Checker(budget).block(program);
    }

    private void block(List<Command> commands) {
        int entered = context.enter();
        for (Command command : commands) {
            if (command instanceof Command.Definition definition) {
                definition(definition);
                context.define(definition.name(), definition.type());
            } else {
                statement(command);
            }
        }
        context.leave(entered);
    }

    private void definition(Command.Definition definition) {
        int entered = context.enter();
        if (definition instanceof Command.Const constant) {
            agreement.checkDeclared(Rule.CONST, constant.type(), constant.at());
            expressions.expect(Rule.CONST, constant.type(), constant.value());
        } else if (definition instanceof Command.Fun function) {
            Rule rule = function.recursive() ? Rule.FUNREC : Rule.FUN;
            agreement.checkDeclared(rule, function.result(), function.at());
            enterBody(rule, function, function.parameters());
            expressions.expect(rule, function.result(), function.body());
        } else if (definition instanceof Command.Proc procedure) {
            enterBody(procedure.recursive() ? Rule.PROCREC : Rule.PROC, procedure, procedure.parameters());
            block(procedure.body());
        } else {
            agreement.checkDeclared(Rule.VAR, definition.type(), definition.at());
        }
        context.leave(entered);
    }

    private void enterBody(Rule rule, Command.Definition routine, List<Parameter> parameters) {
        expressions.bind(rule, parameters);
        if (rule == Rule.FUNREC || rule == Rule.PROCREC) {
            context.define(routine.name(), routine.type());
        }
    }

    private void statement(Command statement) {
        if (statement instanceof Command.Echo echo) {
            expressions.expect(Rule.ECHO, Type.Base.INT, echo.value());
        } else if (statement instanceof Command.Assign assign) {
            expressions.expect(Rule.SET, expressions.typeOfTarget(assign.target()), assign.value());
        } else if (statement instanceof Command.If choice) {
            expressions.expect(Rule.IF, Type.Base.BOOL, choice.condition());
            block(choice.then());
            block(choice.otherwise());
        } else if (statement instanceof Command.While loop) {
            expressions.expect(Rule.WHILE, Type.Base.BOOL, loop.condition());
            block(loop.body());
        } else if (statement instanceof Command.Call call) {
            Type callee = expressions.typeOf(call.procedure());
            if (!(callee instanceof Type.Arrow arrow) || arrow.result() != Type.Base.VOID) {
                throw Rule.CALL.mismatch(A_PROCEDURE, callee, call.procedure().at());
            }
            expressions.checkArguments(Rule.CALL, arrow, call.arguments(), call.at());
        }
    }
}
