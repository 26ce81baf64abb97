package grader.administration;

import grader.account.Accounts;
import grader.account.Caller;
import grader.account.Usernames;
import grader.audit.Audit;
import grader.course.Course;
import grader.course.CourseRepository;
import grader.course.CourseSetup;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.invitation.Link;
import grader.lang.source.Text;
import grader.membership.Members;
import grader.text.Folding;
import grader.web.FormFields;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes courses. Nothing is done if there is a mistake, which is left in the fields. */
@Service
@Transactional
class CourseSettings {
    record Created(Enrolment administrator, @Nullable Link invitation) {}

    private static final int LONGEST = 200;
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9_-]{0,59}");
    private static final Text BAD_ID = new Text(
            "Up to 60 lower-case letters, digits, - and _, starting with a letter or a digit.",
            "Au plus 60 minuscules sans accent, chiffres, - et _, en commençant par une lettre ou un chiffre.");
    private static final Text TAKEN = new Text("Another course has this id.", "Un autre cours a cet identifiant.");
    private static final Text BAD_ZONE =
            new Text("A time zone such as Europe/Paris.", "Un fuseau horaire comme Europe/Paris.");
    private static final Text CREATED =
            new Text("Course created as “{0}”, in {1}.", "Cours créé sous le titre « {0} », fuseau {1}.");
    private static final Text CHANGED = new Text(
            "Course changed from “{0}”, in {1}, to “{2}”, in {3}.",
            "Cours changé de « {0} », fuseau {1}, à « {2} », fuseau {3}.");

    private final Accounts accounts;
    private final CourseRepository stored;
    private final CourseSetup setup;
    private final Courses courses;
    private final Members members;
    private final Audit audit;

    CourseSettings(
            Accounts accounts,
            CourseRepository stored,
            CourseSetup setup,
            Courses courses,
            Members members,
            Audit audit) {
        this.accounts = accounts;
        this.stored = stored;
        this.setup = setup;
        this.courses = courses;
        this.members = members;
        this.audit = audit;
    }

    Optional<Created> create(Caller caller, FormFields fields) {
        // Of a form sent twice, the second then finds the id taken.
        accounts.lock(accounts.of(caller).orElseThrow());
        String id = fields.required("id", LONGEST);
        if (!ID.matcher(id).matches()) {
            fields.reject("id", BAD_ID);
        } else if (stored.findBySlug(id).isPresent()) {
            fields.reject("id", TAKEN);
        }
        String title = fields.required("title", LONGEST);
        String zone = zone(fields);
        String instructor = Folding.id(fields.required("instructor", LONGEST));
        if (!Usernames.isValid(instructor)) {
            fields.reject("instructor", Usernames.RULE);
        }
        if (!fields.isValid()) {
            return Optional.empty();
        }
        setup.course(id, title).change(title, ZoneId.of(zone));
        Enrolment administrator = courses.enrolment(caller, id);
        audit.record(administrator, CREATED.with(title, zone));
        return Optional.of(new Created(
                administrator, members.appoint(administrator, instructor).orElse(null)));
    }

    Course change(Enrolment instructor, FormFields fields) {
        String title = fields.required("title", LONGEST);
        String zone = zone(fields);
        Course course = stored.findLockedById(instructor.course().id()).orElseThrow();
        if (fields.isValid()
                && !(title.equals(course.title()) && zone.equals(course.zone().getId()))) {
            audit.record(instructor, CHANGED.with(course.title(), course.zone().getId(), title, zone));
            course.change(title, ZoneId.of(zone));
        }
        return course;
    }

    /** A place and not an offset, which would miss the change of the clocks. */
    private static String zone(FormFields fields) {
        String zone = fields.required("timeZone", LONGEST);
        if (!ZoneId.getAvailableZoneIds().contains(zone)) {
            fields.reject("timeZone", BAD_ZONE);
        }
        return zone;
    }
}
