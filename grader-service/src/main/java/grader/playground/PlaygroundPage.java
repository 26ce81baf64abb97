package grader.playground;

import grader.account.Caller;
import grader.lang.source.Tongue;
import grader.playground.run.Bounds;
import grader.playground.run.Order;
import grader.playground.run.Playable;
import grader.playground.run.Report;
import grader.playground.run.Trace;
import grader.schedule.Schedules;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.databind.json.JsonMapper;

/** Keeps nothing between requests: without JavaScript, each step runs the program again. */
@Controller
@RequestMapping("/playground")
@OpenTo(Audience.SIGNED_IN)
class PlaygroundPage {
    private final Schedules schedules;
    private final Turns turns;
    private final JsonMapper json;

    PlaygroundPage(Schedules schedules, Turns turns, JsonMapper json) {
        this.schedules = schedules;
        this.turns = turns;
        this.json = json;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal Caller caller, @RequestParam(defaultValue = "lazy") String language) {
        schedules.requireNoExam(caller.accountId());
        Playable chosen = Orders.language(language);
        return page(chosen, Examples.of(chosen), List.of());
    }

    /** The page's script asks for the result alone, with every step. */
    @PostMapping
    ModelAndView run(
            @AuthenticationPrincipal Caller caller,
            @RequestParam MultiValueMap<String, String> form,
            HttpServletResponse response,
            Locale locale) {
        schedules.requireNoExam(caller.accountId());
        FormFields fields = new FormFields(form.toSingleValueMap());
        Playable language = Orders.language(fields.typed("language"));
        List<String> options = form.getOrDefault("options", List.of());
        Order order = new Orders(language, fields).read(Orders.SOURCE_IN_FORM, options);
        int step = fields.integer(fields.ticked("slide") ? "position" : "step", 0, Bounds.RECORDED_STEPS)
                .orElse(0);
        ModelAndView page = page(language, fields, options);
        if (fields.ticked("scripted")) {
            page.setViewName("playground/result :: result");
        }
        if (!fields.isValid()) {
            page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return page;
        }
        try {
            Report report = turns.take(caller.accountId(), () -> Report.of(order, Tongue.of(locale)));
            return withReport(page, report, step, fields.ticked("scripted"));
        } catch (Refusal busy) {
            busy.getHeaders().toSingleValueMap().forEach(response::setHeader);
            page.setStatus(busy.getStatusCode());
            return page.addObject("refusal", busy.explanation());
        }
    }

    private ModelAndView withReport(ModelAndView page, Report report, int step, boolean scripted) {
        Trace trace = report.trace();
        if (trace != null) {
            page.addObject("frame", trace.after(step));
            if (scripted) {
                // With no `<`, nothing in it can end the element that holds it.
                page.addObject(
                        "stepsJson", json.writeValueAsString(trace.steps()).replace("<", "\\u003c"));
            }
        }
        return page.addObject("report", report);
    }

    private static ModelAndView page(Playable language, FormFields fields, List<String> options) {
        return new ModelAndView("playground/page")
                .addObject("languages", List.of(Playable.values()))
                .addObject("chosen", language)
                .addObject("fields", fields)
                .addObject("options", options);
    }
}
