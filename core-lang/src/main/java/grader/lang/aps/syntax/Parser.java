package grader.lang.aps.syntax;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads programs, in the spellings of every year of the course. */
public final class Parser {
    /** The words that start a command. */
    public static final Set<String> COMMANDS =
            Set.of("CONST", "VAR", "FUN", "PROC", "ECHO", "SET", "IF", "WHILE", "CALL");

    private static final Text A_COMMAND = new Text("a definition or a statement", "une définition ou une instruction");
    private static final Text A_STATEMENT =
            new Text("a statement to end the block", "une instruction pour terminer le bloc");
    private static final Text SEPARATOR = new Text("`;` or `]`", "`;` ou `]`");
    private static final Text APS3 = new Text(
            "{0} belongs to APS3, and only APS0 to APS2 are read", "{0} relève d'APS3, et seuls APS0 à APS2 sont lus");
    private static final Text BLOCK_BODY = new Text("a block as a function's body", "un bloc comme corps de fonction");

    private final Cursor tokens;
    private final ExpressionParser expressions;

    private Parser(Tokens tokens) {
        this.tokens = new Cursor(tokens);
        this.expressions = new ExpressionParser(this.tokens);
    }

    public static List<Command> program(String text) {
        Parser parser = new Parser(Uncommented.tokens(text));
        List<Command> block = parser.block();
        parser.tokens.accept(";");
        parser.tokens.expectEnd();
        return block;
    }

    /** Reads a program that may lack its outer brackets and its last statement. */
    public static List<Command> definitions(String text) {
        return new Parser(Uncommented.tokens(text)).looseBlock();
    }

    /** Reads a type, and nothing after it. */
    public static Type type(Tokens tokens) {
        Parser parser = new Parser(tokens);
        Type type = parser.expressions.type();
        parser.tokens.expectEnd();
        return type;
    }

    private List<Command> looseBlock() {
        boolean bracketed = tokens.accept("[");
        List<Command> commands = new ArrayList<>();
        do {
            commands.add(command());
            tokens.accept(";");
        } while (!tokens.atEnd() && !tokens.at("]"));
        if (bracketed) {
            tokens.expect("]");
            tokens.accept(";");
        }
        tokens.expectEnd();
        return List.copyOf(commands);
    }

    private List<Command> block() {
        tokens.expect("[");
        tokens.descend();
        List<Command> commands = new ArrayList<>();
        do {
            commands.add(command());
        } while (tokens.accept(";") && !tokens.at("]"));
        if (!tokens.at("]")) {
            throw tokens.expected(SEPARATOR);
        }
        if (commands.get(commands.size() - 1) instanceof Command.Definition) {
            throw tokens.expected(A_STATEMENT);
        }
        tokens.next();
        tokens.ascend();
        return List.copyOf(commands);
    }

    private Command command() {
        Position at = tokens.position();
        if (tokens.accept("CONST")) {
            return new Command.Const(tokens.name(), expressions.type(), expressions.expression(), at);
        } else if (tokens.accept("VAR")) {
            return new Command.Var(tokens.name(), expressions.type(), at);
        } else if (tokens.accept("FUN")) {
            boolean recursive = tokens.accept("REC");
            return new Command.Fun(
                    tokens.name(), recursive, expressions.type(), expressions.parameters(false), functionBody(), at);
        } else if (tokens.accept("PROC")) {
            boolean recursive = tokens.accept("REC");
            return new Command.Proc(tokens.name(), recursive, expressions.parameters(true), block(), at);
        }
        return statement(at);
    }

    private Command statement(Position at) {
        if (tokens.accept("ECHO")) {
            return new Command.Echo(expressions.expression(), at);
        } else if (tokens.accept("SET")) {
            return new Command.Assign(expressions.lvalue(), expressions.expression(), at);
        } else if (tokens.accept("IF", "if")) {
            return new Command.If(expressions.expression(), block(), block(), at);
        } else if (tokens.accept("WHILE")) {
            return new Command.While(expressions.expression(), block(), at);
        } else if (tokens.accept("CALL")) {
            return new Command.Call(expressions.name(), expressions.arguments(true), at);
        } else if (tokens.at("RETURN")) {
            throw new Fault(Fault.Kind.SYNTAX, at, APS3.with("`RETURN`"));
        }
        throw tokens.expected(A_COMMAND);
    }

    private Expression functionBody() {
        String first = tokens.peek(1).text();
        boolean startsCommand = COMMANDS.contains(first) || first.equals("RETURN");
        if (tokens.at("[") && startsCommand && !tokens.peek(2).is(":")) {
            throw new Fault(Fault.Kind.SYNTAX, tokens.position(), APS3.with(BLOCK_BODY));
        }
        return expressions.expression();
    }
}
