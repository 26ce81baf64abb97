package grader.playground;

import grader.account.Caller;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.playground.run.Order;
import grader.playground.run.Report;
import grader.schedule.Schedules;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.JsonRequest;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@OpenTo(Audience.SIGNED_IN)
@Tag(name = "Playground")
class PlaygroundApi {
    @Schema(name = "PlaygroundRun")
    record Body(
            @Schema(description = "sign, lazy, aps, pcf, expr, vm, ml or mips.")
            String language,

            String source,

            @Schema(description = "For sign, expr and ml: an expression to evaluate.") @Nullable
            String call,

            @Schema(description = "For ml and mips: standard input.") @Nullable
            String input,

            @Schema(description = "For lazy and pcf: value, name or need.") @Nullable
            String strategy,

            @Schema(description = "As `grader run --analysis`.") @Nullable
            String analysis,

            @Schema(description = "As `grader run --option`.") @Nullable
            List<String> options,

            @Schema(description = "For mips: spim or mars.") @Nullable
            String dialect,

            @Schema(description = "For lazy, pcf and expr: run even if ill-typed.") @Nullable
            Boolean untyped,

            @Schema(description = "For mips: report broken conventions.") @Nullable
            Boolean checked) {}

    private static final String OPTIONS = "options";
    private static final List<String> KEYS = Stream.of(Body.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList();
    private static final Text NO_NAMES = new Text("A list of names.", "Une liste de noms.");
    private static final Text NO_SOURCE = new Text("The program, as a string.", "Le programme, sous forme de chaîne.");

    private final Schedules schedules;
    private final Turns turns;

    PlaygroundApi(Schedules schedules, Turns turns) {
        this.schedules = schedules;
        this.turns = turns;
    }

    @PostMapping(path = "/api/v1/playground", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Run a program, and record its first steps")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = Body.class)))
    Report runProgram(@AuthenticationPrincipal Caller caller, HttpServletRequest request, Locale locale) {
        schedules.requireNoExam(caller.accountId());
        Order order = read(JsonRequest.read(request, 1, KEYS));
        return turns.take(caller.accountId(), () -> Report.of(order, Tongue.of(locale)));
    }

    private static Order read(JsonNode body) {
        FormFields fields = new FormFields(KEYS.stream()
                .filter(key -> !key.equals(OPTIONS))
                .collect(Collectors.toMap(key -> key, key -> JsonRequest.typed(body, key))));
        if (!body.path("source").isString()) {
            fields.reject("source", NO_SOURCE);
        }
        JsonNode options = body.path(OPTIONS);
        if (body.hasNonNull(OPTIONS)
                && !(options.isArray() && options.valueStream().allMatch(JsonNode::isString))) {
            fields.reject(OPTIONS, NO_NAMES);
        }
        List<String> names = options.valueStream()
                .filter(JsonNode::isString)
                .map(JsonNode::stringValue)
                .toList();
        Order order = new Orders(Orders.language(fields.typed("language")), fields).read("source", names);
        fields.requireValid();
        return order;
    }
}
