package grader.cli;

import picocli.CommandLine.Command;

@Command(
        name = "remote",
        description = "Works on a course of a running service, with a token.",
        subcommands = {
            PushCommand.class,
            RosterCommand.class,
            UploadCommand.class,
            RegradeCommand.class,
            ExportCommand.class
        },
        footer = {
            "%nExample:",
            "  export GRADER_URL=https://grader.example.org GRADER_COURSE=sem GRADER_TOKEN=...",
            "  grader remote push exercises/ --assignment lab1"
        })
final class RemoteCommand {}
