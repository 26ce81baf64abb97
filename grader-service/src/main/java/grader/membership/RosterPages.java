package grader.membership;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Refusal;
import grader.web.Transfers;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** The preview's form carries the rows that it would apply, so the server keeps nothing between the two steps. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/roster")
class RosterPages {
    private static final Text NO_FILE = new Text(
            "Choose a CSV or xlsx file of at most {0} MB.", "Choisissez un fichier CSV ou xlsx de {0} Mo au plus.");

    private final Rosters rosters;

    RosterPages(Rosters rosters) {
        this.rosters = rosters;
    }

    @GetMapping
    ModelAndView show(Enrolment instructor) {
        return page(instructor, HttpStatus.OK);
    }

    @PostMapping
    ModelAndView preview(Enrolment instructor, @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        if (file == null
                || file.isEmpty()
                || file.getSize()
                        > DataSize.ofMegabytes(RosterFile.MOST_MEGABYTES).toBytes()) {
            return mistake(instructor, NO_FILE.with(RosterFile.MOST_MEGABYTES));
        }
        List<Entry> entries;
        try {
            entries = RosterFile.read(String.valueOf(file.getOriginalFilename()), file.getBytes());
        } catch (Refusal unusable) {
            return mistake(instructor, unusable.explanation());
        }
        List<Line> lines = rosters.preview(instructor, entries);
        List<Entry> changes =
                lines.stream().filter(Line::changesSomething).map(Line::entry).toList();
        return page(instructor, HttpStatus.OK)
                .addObject(
                        "lines",
                        lines.stream()
                                .sorted(Comparator.comparing(line -> line.note() == null))
                                .toList())
                .addObject("counts", lines.stream().collect(groupingBy(Line::change, TreeMap::new, counting())))
                .addObject("rows", changes.isEmpty() ? null : new String(RosterFile.write(changes), UTF_8));
    }

    @PostMapping("/apply")
    ModelAndView apply(Enrolment instructor, @RequestParam String rows) {
        List<Line> lines = rosters.apply(instructor, RosterFile.read("roster", rows.getBytes(UTF_8)));
        boolean whole = lines.stream().noneMatch(line -> line.change() == Change.SKIP);
        return Transfers.seeOther(instructor.course().path() + "/members?" + (whole ? "imported" : "partly"));
    }

    private static ModelAndView mistake(Enrolment instructor, Text mistake) {
        return page(instructor, HttpStatus.UNPROCESSABLE_CONTENT).addObject("mistake", mistake);
    }

    private static ModelAndView page(Enrolment instructor, HttpStatus status) {
        return new ModelAndView("people/roster", status).addObject("enrolment", instructor);
    }
}
