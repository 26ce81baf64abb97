package grader.cli;

import grader.account.Usernames;
import grader.server.CannotStart;
import grader.server.Server;
import grader.server.ServerSettings;
import grader.server.StartupReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The only command that starts Spring, and it does so only when called. */
@Command(name = "serve", description = "Starts the web service.")
final class ServeCommand extends Subcommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the database. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of("grader-data");

    @Option(
            names = "--exercises",
            paramLabel = "DIR",
            description = "Exercises that add to or replace the shipped ones.")
    private @Nullable Path exercises;

    @Option(names = "--demo", description = "Makes a course with every exercise, an instructor and three students.")
    private boolean demo;

    @Option(
            names = "--admin",
            paramLabel = "USERNAME",
            description = "Prints a one-time link that sets this account's password and makes it an administrator.")
    private @Nullable String administrator;

    @Option(names = "--allow-private-urls", description = "Lets the service call private and loopback addresses.")
    private boolean allowPrivateUrls;

    @Override
    public Integer call() throws InterruptedException {
        if (administrator != null && !Usernames.isValid(administrator)) {
            throw new WrongCall("--admin: " + Usernames.RULE.en());
        }
        ServerSettings settings = new ServerSettings(host, port, data, exercises, demo, allowPrivateUrls);
        try {
            Server server = Server.start(settings);
            announce(server, settings);
            server.awaitStop();
            return Exit.SUCCESS;
        } catch (CannotStart e) {
            throw new WrongCall(e.reason());
        }
    }

    private void announceLink(String purpose, String link) {
        out().println(purpose + ", open this link. It works once, for 24 hours:");
        out().println("  " + link);
    }

    private void announce(Server server, ServerSettings settings) {
        PrintWriter out = out();

        StartupReport report = server.report();
        report.brokenExercises()
                .forEach(message -> err().println("grader: left out a broken exercise: " + printable(message)));
        if (settings.demo()) {
            out.println("Demo accounts, also in " + settings.demoAccountsFile() + ":");
            out.printf("  %-10s  %-16s  %s%n", "USERNAME", "PASSWORD", "TOKEN");
            report.demoAccounts()
                    .forEach(account -> out.printf(
                            "  %-10s  %-16s  %s%n", account.username(), account.password(), account.token()));
        }
        if (administrator != null) {
            announceLink(
                    "To set the password of the administrator " + administrator,
                    server.administratorLink(administrator));
        } else if (!settings.demo()) {
            server.setUpLink().ifPresent(link -> announceLink("To set up the first administrator", link));
        }
        out.println("Grader is serving " + report.exerciseCount() + " exercises at " + server.url());
    }
}
