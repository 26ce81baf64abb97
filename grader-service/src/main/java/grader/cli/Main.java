package grader.cli;

import grader.exercise.BrokenExercise;
import grader.remote.ServiceFailure;
import grader.text.BadInput;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the jar. */
@Command(
        name = "grader",
        description = "Grades answers to exercises on semantics and compilers.",
        version = "Grader 1.0.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        footer = "%nExit status: 0 success, 1 the answer or program falls short, 2 a wrong call or a broken exercise.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            GradeCommand.class,
            RunCommand.class,
            VerifyCommand.class,
            NewCommand.class,
            ShowCommand.class,
            ServeCommand.class,
            RemoteCommand.class,
            GradescopeCommand.class,
            CompletionCommand.class);

    private final Streams streams;

    private Main(Streams streams) {
        this.streams = streams;
    }

    public static void main(String[] arguments) {
        // picocli would look for these classes, and a search that fails opens every jar of the service.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(arguments, new Streams(System.in, System.out, System.err)));
    }

    static int run(String[] arguments, Streams streams) {
        PrintWriter out = utf8(streams.out());
        PrintWriter err = utf8(streams.err());
        CommandLine line = new CommandLine(new Main(streams));
        commandsFor(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::wrongArguments)
                .setExecutionExceptionHandler(Main::failed);
        int status = line.execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    Streams streams() {
        return streams;
    }

    /** Reading a command's annotations takes time, so the others are left out when the first word names one. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals(CompletionCommand.NAME)) {
            return COMMANDS;
        }
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static int wrongArguments(ParameterException mistake, String[] arguments) {
        CommandLine line = mistake.getCommandLine();
        if (arguments.length == 0) {
            line.usage(line.getErr());
            return Exit.WRONG_CALL;
        }
        line.getErr().println("grader: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, line.getErr());
        line.getErr().println("See `" + line.getCommandSpec().qualifiedName() + " --help`.");
        return Exit.WRONG_CALL;
    }

    private static int failed(Exception failure, CommandLine line, ParseResult parsed) {
        boolean explained = failure instanceof WrongCall
                || failure instanceof BrokenExercise
                || failure instanceof BadInput
                || failure instanceof ServiceFailure;
        String message = explained ? failure.getMessage() : "internal error: " + failure;
        line.getErr().println(Subcommand.printable("grader: " + message));
        return Exit.WRONG_CALL;
    }

    /** UTF-8 whatever the locale, so that a result is the same bytes on any machine. */
    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
    }
}
