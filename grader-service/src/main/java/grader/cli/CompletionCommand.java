package grader.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = CompletionCommand.NAME,
        description = "Prints the script that completes commands, options and ids in bash and zsh.",
        footer = "%nExample: source <(grader completion)")
final class CompletionCommand extends Subcommand {
    static final String NAME = "completion";

    @Override
    public Integer call() {
        out().println(AutoComplete.bash("grader", root()));
        return Exit.SUCCESS;
    }
}
