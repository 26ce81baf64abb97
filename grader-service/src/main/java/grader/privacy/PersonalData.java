package grader.privacy;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Credentials;
import grader.audit.Audit;
import grader.course.Course;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.membership.Members;
import grader.text.Folding;
import grader.web.Refusal;
import grader.web.Transfers;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Exports and erases the data of a course's members, and of those who were. */
@Service
@Transactional
class PersonalData {
    private static final Text ERASED =
            new Text("One person’s data was erased.", "Les données d’une personne ont été effacées.");
    private static final Text STAFF = new Text(
            "This person is on the course’s staff: remove them from it first.",
            "Cette personne fait partie de l’équipe enseignante : retirez-la d’abord du cours.");

    private final JdbcClient database;
    private final EntityManager entities;
    private final JsonMapper json;
    private final Accounts accounts;
    private final Credentials credentials;
    private final Courses courses;
    private final Members members;
    private final Audit audit;

    PersonalData(
            JdbcClient database,
            EntityManager entities,
            JsonMapper json,
            Accounts accounts,
            Credentials credentials,
            Courses courses,
            Members members,
            Audit audit) {
        this.database = database;
        this.entities = entities;
        this.json = json;
        this.accounts = accounts;
        this.credentials = credentials;
        this.courses = courses;
        this.members = members;
        this.audit = audit;
    }

    Account subject(Enrolment instructor, String username) {
        return hasLeft(instructor, username)
                ? accounts.find(username).orElseThrow()
                : courses.member(instructor, username).account();
    }

    ResponseEntity<byte[]> export(Enrolment instructor, String username) {
        Account person = subject(instructor, username);
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("course", instructor.course().slug());
        all.put("username", person.username());
        all.put("name", person.name());
        all.put("email", person.email());
        all.put("identities", credentials.identities(person));
        for (Holding holding : Holding.ALL) {
            all.put(
                    holding.table(),
                    about(person, instructor.course(), holding.select())
                            .query((row, number) -> Rows.read(row, holding))
                            .list());
        }

        String name = instructor.course().slug() + "-" + person.username() + ".json";
        return Transfers.download(
                name,
                MediaType.APPLICATION_JSON_VALUE,
                json.writerWithDefaultPrettyPrinter().writeValueAsBytes(all));
    }

    void erase(Enrolment instructor, String username) {
        if (!hasLeft(instructor, username)) {
            if (courses.member(instructor, username).role().isStaff()) {
                throw new Refusal(HttpStatus.CONFLICT, STAFF);
            }
            members.remove(instructor, username);
            entities.flush();
        }
        Account person = accounts.lock(subject(instructor, username));
        Holding.ALL.forEach(
                holding -> about(person, instructor.course(), holding.delete()).update());
        if (!person.isAdministrator() && !isInAnyCourse(person)) {
            delete(person);
        }
        audit.record(instructor, ERASED);
    }

    private void delete(Account person) {
        credentials.clear(person);
        entities.flush();
        for (String table : Holding.OF_ACCOUNT) {
            database.sql("delete from " + table + " where account_id = ?")
                    .param(person.id())
                    .update();
        }
        database.sql("delete from account_link where issuer_id = ?")
                .param(person.id())
                .update();
        database.sql("delete from account where id = ?").param(person.id()).update();
    }

    private boolean hasLeft(Enrolment instructor, String username) {
        return members.former(instructor.course()).contains(Folding.id(username));
    }

    private boolean isInAnyCourse(Account person) {
        return !database.sql("""
                        select course_id from enrolment where account_id = :account
                        union select course_id from former_member where account_id = :account
                        """)
                .param("account", person.id())
                .query(Long.class)
                .list()
                .isEmpty();
    }

    private JdbcClient.StatementSpec about(Account person, Course course, String statement) {
        return database.sql(statement)
                .param("account", person.id())
                .param("username", person.username())
                .param("course", course.id());
    }
}
