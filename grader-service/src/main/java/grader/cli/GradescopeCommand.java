package grader.cli;

import grader.exam.Exam;
import grader.exam.ExamFiles;
import grader.gradescope.AutograderZip;
import grader.gradescope.GradescopeFiles;
import grader.lang.source.Tongue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gradescope",
        description = "Packs an exercise or an exam, with Grader itself, as a Gradescope autograder.",
        footer = "%nExample: grader gradescope mips-force --out autograder.zip")
final class GradescopeCommand extends Subcommand {
    @Parameters(
            paramLabel = "EXERCISE|EXAM",
            completionCandidates = ShippedIds.class,
            description = "An exercise's folder, an exam's file, or the id of a shipped one.")
    private String exercise = "";

    @Option(names = "--out", paramLabel = "ZIP", description = "The file to write (default: autograder.zip).")
    private Path out = Path.of("autograder.zip");

    @Option(names = "--visibility", paramLabel = "WHEN", description = GradescopeOptions.VISIBILITY)
    private GradescopeFiles.Visibility visibility = GradescopeFiles.Visibility.VISIBLE;

    @Option(
            names = "--variants",
            description = "Grade each student on the variant of their e-mail address, under GRADER_COURSE_SECRET.")
    private boolean variants;

    @Option(names = "--lang", paramLabel = "en|fr", description = "The language of the feedback (default: en).")
    private Tongue tongue = Tongue.EN;

    @Override
    public Integer call() {
        Exam packed = ExamInputs.examOrExercise(exercise);
        Optional<ExamFiles> exam = ExamInputs.exam(exercise);
        Optional<String> secret = Optional.of(StudentOptions.courseSecret()).filter(any -> variants);
        AutograderZip zip = new AutograderZip(ownJar(), visibility, tongue, secret);
        WholeFiles.write(out, file -> {
            if (exam.isPresent()) {
                zip.write(exam.get(), file);
            } else {
                zip.write(Inputs.exercise(exercise), file);
            }
        });
        out().println(printable("Wrote " + out + ". Set the assignment's autograder points to "
                + packed.points().toPlainString() + "."));
        return Exit.SUCCESS;
    }

    /** The launcher runs an unpacked copy, and says where the jar is. */
    private static Path ownJar() {
        String jar = System.getProperty("grader.jar", System.getProperty("java.class.path"));
        if (!Files.isRegularFile(Inputs.path(jar))) {
            throw new WrongCall("cannot find grader.jar to pack; run this with ./grader or java -jar grader.jar");
        }
        return Inputs.path(jar);
    }
}
