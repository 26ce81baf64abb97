package grader.membership;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.account.Account;
import grader.account.Credentials;
import grader.account.Usernames;
import grader.audit.Audit;
import grader.course.Course;
import grader.course.CourseRepository;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.course.EnrolmentRepository;
import grader.course.Role;
import grader.invitation.Custody;
import grader.invitation.Link;
import grader.lang.source.Text;
import grader.text.Folding;
import grader.web.FormFields;
import grader.web.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.util.UriUtils;

/** Adds, changes and removes one person at a time, by the same rules as a roster. */
@Service
@Transactional
public class Members {
    private static final Text ALREADY_IN =
            new Text("This person is in the course already.", "Cette personne est déjà dans le cours.");
    private static final Text REMOVED =
            new Text("Removed from the course; was {0}.", "Retrait du cours ; le rôle était {0}.");

    private final Courses courses;
    private final CourseRepository courseLocks;
    private final EnrolmentRepository enrolments;
    private final Credentials credentials;
    private final Custody custody;
    private final Rosters rosters;
    private final Places places;
    private final Audit audit;

    Members(
            Courses courses,
            CourseRepository courseLocks,
            EnrolmentRepository enrolments,
            Credentials credentials,
            Custody custody,
            Rosters rosters,
            Places places,
            Audit audit) {
        this.courses = courses;
        this.courseLocks = courseLocks;
        this.enrolments = enrolments;
        this.credentials = credentials;
        this.custody = custody;
        this.rosters = rosters;
        this.places = places;
        this.audit = audit;
    }

    /** Where a person's page is. */
    public static String pathOf(Course course, String username) {
        return course.path() + "/members/" + UriUtils.encode(username, UTF_8);
    }

    /** Makes someone an instructor. There is a link if their account is new. The username must be valid. */
    public Optional<Link> appoint(Enrolment administrator, String username) {
        FormFields fields = FormFields.of("role", Role.INSTRUCTOR);
        Optional<Line> line = put(administrator, username, fields);
        fields.requireValid();
        return line.map(Line::invitation);
    }

    Page<Member> list(Enrolment staff, Pageable page) {
        Predicate<Account> active = credentials.whoCanSignIn();
        Predicate<Account> inCustody = custody.of(staff.account());
        return enrolments
                .findByCourseOrderByRoleAscAccountUsername(staff.course(), page)
                .map(each -> new Member(each, active.test(each.account()), inCustody.test(each.account())));
    }

    Member find(Enrolment staff, String username) {
        Enrolment member = courses.member(staff, username);
        return new Member(
                member,
                credentials.canSignIn(member.account()),
                custody.of(staff.account()).test(member.account()));
    }

    Optional<Line> add(Enrolment instructor, FormFields fields) {
        String username = Folding.id(fields.required("username", Flaws.LONGEST));
        if (!Usernames.isValid(username)) {
            fields.reject("username", Usernames.RULE);
        } else if (enrolments
                .findByCourseAndAccountUsername(instructor.course(), username)
                .isPresent()) {
            fields.reject("username", ALREADY_IN);
        }
        return put(instructor, username, fields);
    }

    /** Adds or changes. Nothing is done if there is a mistake, which is left in the fields. */
    Optional<Line> put(Enrolment instructor, String username, FormFields fields) {
        Entry entry = new Entry(
                1,
                Folding.id(username),
                fields.text("name", Flaws.LONGEST),
                fields.text("email", Flaws.LONGEST),
                fields.typed("role"));
        fields.choice("role", RoleNames.GIVEN);
        if (!fields.isValid()) {
            return Optional.empty();
        }
        Line line = rosters.apply(instructor, List.of(entry)).get(0);
        if (line.change() == Change.SKIP) {
            fields.reject(Flaws.of(entry).isPresent() ? "username" : "role", Objects.requireNonNull(line.note()));
            return Optional.empty();
        }
        return Optional.of(line);
    }

    /** Their answers stay, and count again if they come back. */
    public void remove(Enrolment instructor, String username) {
        Course course = instructor.course();
        courseLocks.findLockedById(course.id());
        Enrolment member = courses.member(instructor, username);
        if (member.role() == Role.INSTRUCTOR && enrolments.countByCourseAndRole(course, Role.INSTRUCTOR) == 1) {
            throw new Refusal(HttpStatus.CONFLICT, Planner.LAST_INSTRUCTOR);
        }
        if (places.inExam(course).contains(member.account().id())) {
            throw new Refusal(HttpStatus.CONFLICT, Planner.IN_EXAM);
        }
        enrolments.delete(member);
        places.recordLeaving(course, member.account());
        audit.record(instructor, member.account(), REMOVED.with(RoleNames.of(member.role())));
    }

    /** The usernames of those who were removed. */
    public List<String> former(Course course) {
        return places.formerUsernames(course);
    }
}
