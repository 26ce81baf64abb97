package grader.lang.aps.syntax;

import java.util.List;
import java.util.Locale;

/** Writes trees on one line, in the course's syntax. */
public final class Printer {
    private final StringBuilder text = new StringBuilder();

    private Printer() {}

    public static String show(Type type) {
        return new Printer().type(type).text.toString();
    }

    public static String show(Command command) {
        return new Printer().command(command).text.toString();
    }

    public static String show(List<Command> block) {
        return new Printer().block(block).text.toString();
    }

    private Printer put(String piece) {
        text.append(piece);
        return this;
    }

    private Printer type(Type type) {
        if (type instanceof Type.Vec vec) {
            return put("(vec ").type(vec.element()).put(")");
        } else if (type instanceof Type.Ref ref) {
            return put("(ref ").type(ref.content()).put(")");
        } else if (type instanceof Type.Arrow arrow) {
            String before = "(";
            for (Type parameter : arrow.parameters()) {
                put(before).type(parameter);
                before = " * ";
            }
            return put(" -> ").type(arrow.result()).put(")");
        }
        return put(type == Type.Base.OPEN ? "t" : ((Type.Base) type).name().toLowerCase(Locale.ROOT));
    }

    private Printer parameters(List<Parameter> parameters) {
        String before = "[";
        for (Parameter parameter : parameters) {
            put(before).put(parameter.type() instanceof Type.Ref ? "var " : "");
            put(parameter.name()).put(":").type(parameter.type().dereferenced());
            before = ", ";
        }
        return put("] ");
    }

    private Printer expression(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return put(literal.value().toString());
        } else if (expression instanceof Expression.Name name) {
            return put(name.name());
        } else if (expression instanceof Expression.Abstraction abstraction) {
            return parameters(abstraction.parameters()).expression(abstraction.body());
        }
        return put(opening(expression)).expressions(expression.parts()).put(")");
    }

    private static String opening(Expression form) {
        if (form instanceof Expression.Element) {
            return "(nth ";
        } else if (form instanceof Expression.Conditional) {
            return "(if ";
        } else if (form instanceof Expression.And) {
            return "(and ";
        } else if (form instanceof Expression.Or) {
            return "(or ";
        }
        return form instanceof Expression.AddressOf ? "(adr " : "(";
    }

    private Printer expressions(List<Expression> expressions) {
        String before = "";
        for (Expression expression : expressions) {
            put(before).expression(expression);
            before = " ";
        }
        return this;
    }

    private Printer block(List<Command> block) {
        String before = "[";
        for (Command command : block) {
            put(before).command(command);
            before = "; ";
        }
        return put("]");
    }

    private Printer command(Command command) {
        if (command instanceof Command.Definition definition) {
            return definition(definition);
        } else if (command instanceof Command.Echo echo) {
            return put("ECHO ").expression(echo.value());
        } else if (command instanceof Command.Assign assign) {
            return put("SET ").expressions(List.of(assign.target(), assign.value()));
        } else if (command instanceof Command.If choice) {
            put("IF ").expression(choice.condition()).put(" ");
            return block(choice.then()).put(" ").block(choice.otherwise());
        } else if (command instanceof Command.While loop) {
            return put("WHILE ").expression(loop.condition()).put(" ").block(loop.body());
        }
        Command.Call call = (Command.Call) command;
        return put("CALL ").expression(call.procedure()).put(" ").expressions(call.arguments());
    }

    private Printer definition(Command.Definition definition) {
        String name = definition.name() + " ";
        if (definition instanceof Command.Const constant) {
            return put("CONST " + name).type(constant.type()).put(" ").expression(constant.value());
        } else if (definition instanceof Command.Var variable) {
            return put("VAR " + name).type(variable.content());
        } else if (definition instanceof Command.Fun function) {
            put(function.recursive() ? "FUN REC " : "FUN ").put(name).type(function.result());
            return put(" ").parameters(function.parameters()).expression(function.body());
        }
        Command.Proc procedure = (Command.Proc) definition;
        put(procedure.recursive() ? "PROC REC " : "PROC ").put(name);
        return parameters(procedure.parameters()).block(procedure.body());
    }
}
