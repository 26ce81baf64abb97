package grader.membership;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Usernames;
import grader.audit.Audit;
import grader.course.CourseRepository;
import grader.course.CourseSetup;
import grader.course.Enrolment;
import grader.course.EnrolmentRepository;
import grader.course.Role;
import grader.invitation.Custody;
import grader.invitation.Links;
import grader.lang.source.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Previews and applies entries. Nobody is removed for being absent from them. */
@Service
@Transactional
class Rosters {
    private static final Text ADDED = new Text("Added to the course as {0}.", "Inscription au cours comme {0}.");
    private static final Text NEW_ROLE = new Text("Role changed from {0} to {1}.", "Rôle changé de {0} à {1}.");
    private static final Text NEW_DETAILS = new Text(
            "Name and address changed from “{0}” <{1}> to “{2}” <{3}>.",
            "Nom et adresse changés de « {0} » <{1}> à « {2} » <{3}>.");

    private final Accounts accounts;
    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final CourseSetup setup;
    private final Custody custody;
    private final Links links;
    private final Places places;
    private final Audit audit;

    Rosters(
            Accounts accounts,
            CourseRepository courses,
            EnrolmentRepository enrolments,
            CourseSetup setup,
            Custody custody,
            Links links,
            Places places,
            Audit audit) {
        this.accounts = accounts;
        this.courses = courses;
        this.enrolments = enrolments;
        this.setup = setup;
        this.custody = custody;
        this.links = links;
        this.places = places;
        this.audit = audit;
    }

    List<Line> preview(Enrolment instructor, List<Entry> entries) {
        return new Run(instructor, entries).lines;
    }

    List<Line> apply(Enrolment instructor, List<Entry> entries) {
        courses.findLockedById(instructor.course().id());
        Run run = new Run(instructor, entries);
        return run.lines.stream()
                .map(line -> line.changesSomething() ? run.apply(line) : line)
                .toList();
    }

    /** All that the entries need is read at the start, in a fixed number of queries. */
    private final class Run {
        private final Enrolment instructor;
        private final Map<String, Account> known;
        private final Map<String, Enrolment> members;
        private final Predicate<Account> inCustody;
        private final List<Line> lines;

        Run(Enrolment instructor, List<Entry> entries) {
            this.instructor = instructor;
            known = accounts.findAll(entries.stream()
                    .map(Entry::username)
                    .filter(Usernames::isValid)
                    .toList());
            members =
                    enrolments
                            .findByCourseOrderByRoleAscAccountUsername(instructor.course(), Pageable.unpaged())
                            .stream()
                            .collect(Collectors.toMap(member -> member.account().username(), member -> member));
            inCustody = custody.of(instructor.account());
            Planner planner = new Planner(known, members, inCustody, places.inExam(instructor.course()));
            lines = entries.stream().map(planner::plan).toList();
        }

        Line apply(Line line) {
            Entry entry = line.entry();
            Account account = known.get(entry.username());
            if (account == null) {
                Account created = accounts.create(entry.username(), entry.name(), entry.email());
                place(created, line.role());
                return line.with(links.issue(created, instructor.account(), Links.INVITATION));
            }
            place(account, line.role());
            if (inCustody.test(account)) {
                describe(account, entry);
            }
            return line;
        }

        private void place(Account account, Role role) {
            Enrolment member = members.get(account.username());
            if (member == null) {
                setup.enrolNewcomer(instructor.course(), account, role);
                audit.record(instructor, account, ADDED.with(RoleNames.of(role)));
            } else if (member.role() != role) {
                audit.record(instructor, account, NEW_ROLE.with(RoleNames.of(member.role()), RoleNames.of(role)));
                member.changeRole(role);
            }
        }

        private void describe(Account account, Entry entry) {
            String name = entry.name().isEmpty() ? account.name() : entry.name();
            String email = entry.email().isEmpty() ? account.email() : entry.email();
            if (!name.equals(account.name()) || !email.equals(account.email())) {
                audit.record(instructor, account, NEW_DETAILS.with(account.name(), account.email(), name, email));
                account.describe(name, email);
            }
        }
    }
}
