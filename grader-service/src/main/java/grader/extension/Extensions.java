package grader.extension;

import grader.account.Account;
import grader.audit.Audit;
import grader.course.Assignment;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Extension;
import grader.schedule.ExtensionRepository;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.sitting.Retiming;
import grader.text.Folding;
import grader.web.Refusal;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Grants, changes and withdraws extensions. */
@Service
class Extensions {
    static final Text EMPTY = new Text(
            "This grants nothing. Give a later time, extra minutes or extra attempts.",
            "Ceci n’accorde rien. Donnez une échéance, des minutes ou des tentatives en plus.");
    private static final Text NO_STUDENT = new Text("The student `{0}`", "L’étudiant `{0}`");
    private static final Text CHANGED =
            new Text("Extension on `{0}`: from ({1}) to ({2}).", "Aménagement sur `{0}` : de ({1}) à ({2}).");

    /** A student, with the terms that their extension gives them. */
    record Holder(Account student, Terms terms) {
        public Grant grant() {
            return Grant.of(terms.extension());
        }
    }

    private final Courses courses;
    private final Schedules schedules;
    private final ExtensionRepository extensions;
    private final Retiming retiming;
    private final Audit audit;

    Extensions(Courses courses, Schedules schedules, ExtensionRepository extensions, Retiming retiming, Audit audit) {
        this.courses = courses;
        this.schedules = schedules;
        this.extensions = extensions;
        this.retiming = retiming;
        this.audit = audit;
    }

    Page<Holder> list(Enrolment staff, Assignment assignment, Pageable page) {
        Function<Account, Terms> terms = schedules.ofClass(assignment);
        List<Holder> all = courses.students(staff, Pageable.unpaged()).stream()
                .map(student -> new Holder(student, terms.apply(student)))
                .filter(holder -> holder.terms().extension() != null)
                .toList();
        return new PageImpl<>(
                all.stream().skip(page.getOffset()).limit(page.getPageSize()).toList(), page, all.size());
    }

    /** A student of the course, who may have no extension yet. */
    Holder of(Enrolment staff, Assignment assignment, String username) {
        Enrolment member = courses.member(staff, Folding.trimmed(username));
        if (member.role().isStaff()) {
            throw Refusal.notFound(NO_STUDENT.with(username));
        }
        return new Holder(member.account(), schedules.terms(member, assignment));
    }

    /** Replaces the student's extension. {@link Grant#NOTHING} withdraws it. */
    @Transactional
    void set(Enrolment instructor, Assignment assignment, Account student, Grant grant) {
        ZoneId zone = assignment.course().zone();
        retiming.changeExtension(student, assignment, terms -> {
            Grant before = Grant.of(terms.extension());
            if (before.equals(grant)) {
                return;
            }
            Extension extension =
                    Objects.requireNonNullElseGet(terms.extension(), () -> new Extension(assignment, student));
            if (grant.equals(Grant.NOTHING)) {
                extensions.delete(extension);
            } else {
                extension.grant(grant.dueAt(), grant.closesAt(), grant.extraMinutes(), grant.extraAttempts());
                extensions.save(extension);
            }
            audit.record(
                    instructor,
                    student,
                    CHANGED.with(assignment.slug(), before.described(zone), grant.described(zone)));
        });
    }
}
