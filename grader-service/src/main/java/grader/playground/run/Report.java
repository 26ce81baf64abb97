package grader.playground.run;

import grader.lang.source.Tongue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a run. What a language does not have, or a run did not reach, is absent. */
@Schema(name = "PlaygroundReport")
public record Report(
        List<Problem> errors,

        @Schema(description = "The types, the signs or the stack sizes, a fact a line.") @Nullable
        String analysis,

        String output,

        @Schema(description = "Whether the program printed more than `output` holds.")
        boolean outputCut,

        @Nullable String value,
        @Nullable Integer exitStatus,
        @Nullable Cost cost,

        @Schema(description = "The target code, or for MIPS the assembled words.") @Nullable
        String compiled,

        @Nullable Trace trace,
        @Schema(description = "Sentences about the run.") List<String> notes) {

    /** An error. One that lies in the call, and not in the source, has no line. */
    @Schema(name = "PlaygroundError")
    public record Problem(@Nullable Integer line, @Nullable Integer column, String message) {}

    /** What a MIPS run took. */
    @Schema(name = "PlaygroundCost")
    public record Cost(long instructions, long cycles) {}

    public static Report of(Order order, Tongue tongue) {
        Gathered gathered = new Gathered(order, tongue);
        order.language()
                .language()
                .ifPresentOrElse(
                        language -> new LanguagePlay(language, order, gathered).perform(),
                        () -> new MipsPlay(order, gathered).perform());
        return gathered.report();
    }
}
