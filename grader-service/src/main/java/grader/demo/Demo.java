package grader.demo;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Secrets;
import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.course.Course;
import grader.course.CourseSetup;
import grader.course.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Sets up the course {@code demo}. Doing so again keeps its accounts, their secrets and their scores. */
@Service
public class Demo {
    private static final String INSTRUCTOR = "instructor";
    private static final List<String> USERNAMES = List.of(INSTRUCTOR, "student1", "student2", "student3");

    private final Accounts accounts;
    private final CourseSetup setup;

    Demo(Accounts accounts, CourseSetup setup) {
        this.accounts = accounts;
        this.setup = setup;
    }

    public List<DemoAccount> setUp(List<ExerciseVersion> exercises, Path accountsFile) {
        Course course = setup.course("demo", "Demo course");
        Assignment practice = setup.assignment(course, "practice", "Practice");
        exercises.forEach(exercise -> setup.assign(practice, exercise));

        DemoAccountsFile file = new DemoAccountsFile(accountsFile);
        List<DemoAccount> written = file.read();
        List<DemoAccount> current = new ArrayList<>();
        for (String username : USERNAMES) {
            current.add(stillValid(written, username).orElseGet(() -> issue(course, username)));
        }
        file.write(current);
        return current;
    }

    /** The file may have outlived its database. */
    private Optional<DemoAccount> stillValid(List<DemoAccount> written, String username) {
        return written.stream()
                .filter(entry -> entry.username().equals(username))
                .filter(entry -> accounts.ownerOf(entry.token())
                        .filter(owner -> owner.getUsername().equals(username))
                        .isPresent())
                .findFirst();
    }

    private DemoAccount issue(Course course, String username) {
        Role role = username.equals(INSTRUCTOR) ? Role.INSTRUCTOR : Role.STUDENT;
        String password = Secrets.password();
        Account account = accounts.register(username, password);
        setup.enrol(course, account, role);
        return new DemoAccount(username, password, role, accounts.replaceToken(account));
    }
}
