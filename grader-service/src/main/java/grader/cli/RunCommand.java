package grader.cli;

import grader.lang.program.Language;
import grader.language.Languages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = "Runs a program. Its extension names its language.",
        footer = "%nExamples:%n  grader run q18.lazy --strategy name%n  grader run q1.sign --analyze"
                + "%n  grader run sort.s --checked --stats < numbers.txt")
final class RunCommand extends Subcommand {
    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() {
        if (options.maxSteps != null && options.maxSteps < 1) {
            throw new WrongCall("--max-steps must be at least 1");
        }
        if (MipsRun.accepts(options.file)) {
            return new MipsRun(options, streams(), err()).perform();
        }
        Language language = Languages.ofFile(options.file)
                .orElseThrow(() -> new WrongCall("cannot run " + options.file + ": its name must end in one of "
                        + Languages.extensions() + ", " + String.join(", ", MipsRun.EXTENSIONS)));
        return new LanguageRun(language, options, streams(), out(), err()).perform();
    }
}
