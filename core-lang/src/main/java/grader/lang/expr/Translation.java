package grader.lang.expr;

import grader.lang.program.StackSizes;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.vm.Model;
import grader.lang.vm.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The course's function C, for one function or for the program's values. It measures the stacks as it goes. */
final class Translation {
    private static final Text NO_CALLS = new Text(
            "the machine `two-stacks` cannot return from a call; choose `labels` or `frames`",
            "la machine `two-stacks` ne sait pas revenir d'un appel ; choisissez `labels` ou `frames`");

    /** The operands of {@code alloc_stack}. */
    record Frame(int locals, int size) {}

    private final Scheme scheme;
    private final CodeWriter code;
    private final Function<Expression.Call, Frame> frames;
    private final List<Integer> tailCallees = new ArrayList<>();

    /** How high each local lies on the stack of variables, where arguments that wait for a call come in between. */
    private final List<Integer> heights = new ArrayList<>();

    private boolean inFunction;
    private int parameters;
    private int variables;
    private int results;
    private int mostVariables;
    private int mostResults;

    Translation(Scheme scheme, CodeWriter code, Function<Expression.Call, Frame> frames) {
        this.scheme = scheme;
        this.code = code;
        this.frames = frames;
    }

    /** Each value but the last becomes a variable, so that the globals lie at the bottom of their stack. */
    void values(List<Declaration.Val> values) {
        for (int index = 0; index < values.size(); index++) {
            if (index > 0) {
                define();
            }
            translate(values.get(index).body(), false);
        }
    }

    void function(Declaration.Def function) {
        inFunction = true;
        parameters = function.parameters().size();
        for (; variables < parameters; variables++) {
            heights.add(variables);
        }
        mostVariables = parameters;
        code.place(CodeWriter.labelOf(function.name()));
        translate(function.body(), scheme.tailCalls());
        if (scheme.machine() == Model.FRAMES) {
            code.write(Opcode.UNSHIFT, 1);
            code.write(Opcode.RETURN);
        } else {
            undefine(parameters);
            code.write(Opcode.SWAP);
            code.write(Opcode.UBRANCH);
        }
    }

    /** What the code needs, beyond a function's parameters and continuation. */
    StackSizes sizes() {
        return new StackSizes(mostVariables - parameters, mostResults);
    }

    List<Integer> tailCallees() {
        return tailCallees;
    }

    private void translate(Expression expression, boolean tail) {
        if (expression instanceof Expression.Literal literal) {
            push(Opcode.REMEMBER, literal.value().show());
        } else if (expression instanceof Expression.Local local) {
            push(Opcode.GETVAR, variables - 1 - heights.get(local.slot()));
        } else if (expression instanceof Expression.Global global) {
            push(
                    inFunction ? Opcode.GETGLOBAL : Opcode.GETVAR,
                    inFunction ? global.index() : variables - 1 - global.index());
        } else if (expression instanceof Expression.Name free) {
            // Open code is measured, but never printed.
            push(Opcode.GETVAR, free.name());
        } else if (expression instanceof Expression.Binary binary) {
            translate(binary.right(), false);
            translate(binary.left(), false);
            code.write(binary.operation().opcode());
            results--;
        } else if (expression instanceof Expression.Let let) {
            let(let, tail);
        } else if (expression instanceof Expression.If choice) {
            conditional(choice, tail);
        } else {
            call((Expression.Call) expression, tail);
        }
    }

    private void let(Expression.Let let, boolean tail) {
        translate(let.bound(), false);
        heights.add(variables);
        define();
        translate(let.body(), tail);
        undefine(1);
        heights.remove(heights.size() - 1);
    }

    private void conditional(Expression.If choice, boolean tail) {
        translate(choice.condition(), false);
        String ifTrue = code.freshLabel();
        String ifFalse = code.freshLabel();
        String end = code.freshLabel();
        code.write(Opcode.BRANCHIF, ifTrue, ifFalse);
        branch(ifTrue, choice.ifTrue(), end, tail);
        branch(ifFalse, choice.ifFalse(), end, tail);
        code.place(end);
    }

    /** Its result takes the place of the condition, or of the other branch's result. */
    private void branch(String label, Expression body, String end, boolean tail) {
        results--;
        code.place(label);
        translate(body, tail);
        code.write(Opcode.BRANCH, end);
    }

    private void call(Expression.Call call, boolean tail) {
        if (scheme.machine() == Model.TWO_STACKS) {
            throw new Fault(Fault.Kind.TYPE, call.at(), NO_CALLS);
        }
        int variablesBefore = variables;
        int resultsBefore = results;
        if (tail) {
            tailCall(call);
        } else if (scheme.machine() == Model.FRAMES) {
            callInFrame(call);
        } else {
            callByLabel(call);
        }
        variables = variablesBefore;
        results = resultsBefore;
        countResult();
    }

    private void callByLabel(Expression.Call call) {
        for (Expression argument : call.arguments()) {
            translate(argument, false);
            define();
        }
        String continuation = code.freshLabel();
        push(Opcode.REMEMBER, continuation);
        code.write(Opcode.BRANCH, CodeWriter.labelOf(call.name()));
        code.place(continuation);
    }

    private void callInFrame(Expression.Call call) {
        for (Expression argument : call.arguments()) {
            translate(argument, false);
        }
        Frame frame = frames.apply(call);
        String continuation = code.freshLabel();
        code.write(Opcode.ALLOC_STACK, frame.locals(), frame.size());
        code.write(Opcode.REMEMBER, continuation);
        code.write(Opcode.SHIFT, call.arguments().size());
        code.write(Opcode.BRANCH, CodeWriter.labelOf(call.name()));
        code.place(continuation);
    }

    /** The arguments replace the caller's variables. They are pushed last first, so that they are defined in order. */
    private void tailCall(Expression.Call call) {
        List<Expression> arguments = call.arguments();
        for (int i = arguments.size() - 1; i >= 0; i--) {
            translate(arguments.get(i), false);
        }
        undefine(variables);
        for (int i = 0; i < arguments.size(); i++) {
            define();
        }
        code.write(Opcode.BRANCH, CodeWriter.labelOf(call.name()));
        tailCallees.add(call.function());
    }

    private void push(Opcode opcode, Object operand) {
        code.write(opcode, operand);
        countResult();
    }

    private void countResult() {
        results++;
        mostResults = Math.max(mostResults, results);
    }

    private void define() {
        code.write(Opcode.DEFINE);
        results--;
        variables++;
        mostVariables = Math.max(mostVariables, variables);
    }

    private void undefine(int count) {
        for (int i = 0; i < count; i++) {
            code.write(Opcode.UNDEFINE);
        }
        variables -= count;
    }
}
