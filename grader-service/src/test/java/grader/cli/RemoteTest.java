package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.course.Role;
import grader.server.TestCourse;
import grader.server.TestService;
import grader.sheet.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;

class RemoteTest extends GradeFixture {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);

    private Run remote(String token, Object... arguments) throws IOException {
        Stream<Object> where = Stream.of(
                "--url",
                TestService.url() + "/",
                "--course",
                course.slug(),
                "--token-file",
                file("token", token + "\n"));
        return Run.grader(Stream.of(Stream.of("remote"), Stream.of(arguments), where)
                .flatMap(words -> words)
                .toArray());
    }

    private String succeeds(Object... arguments) throws IOException {
        Run run = remote(instructor.token(), arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @Test
    void aTermFromTheCommandLine() throws IOException {
        String ann = course.slug() + "ann";
        String bob = course.slug() + "bob";
        for (Map.Entry<String, String> each :
                TestCourse.shipped("sign-power2").files().entrySet()) {
            file("mine/signs/" + each.getKey(), each.getValue());
        }
        assertThat(succeeds("push", folder.resolve("mine"), "--assignment", "lab1"))
                .contains("mine-signs: published as version 1");
        Path roster = file("class.csv", "Login;Name\n" + ann + ";Ann Example\n" + bob + ";Bob Test\n");
        assertThat(succeeds("roster", roster)).contains(ann + ",Ann Example,,student,add,," + TestService.url() + "/");

        Path answers = zip(
                "Ann Example_1_assignsubmission_file/a.txt",
                TWO,
                "Bob Test_2_assignsubmission_file/a.txt",
                TWO,
                "Bob Test_2_assignsubmission_file/b.txt",
                ONE,
                "Cat Test_3_assignsubmission_file/a.txt",
                TWO);
        Run upload = remote(instructor.token(), "upload", "lab1", answers);
        assertThat(upload.status()).isEqualTo(Exit.FALLS_SHORT);
        assertThat(upload.out()).contains("Answers stored: 1.");
        assertThat(upload.err())
                .contains(
                        "Bob Test: b.txt: another file answers",
                        "Bob Test: a.txt",
                        "Cat Test: a.txt: not on the roster");
        assertThat(remote(instructor.token(), "upload", "lab1", answers).out())
                .contains("Answers stored: 0. Already there: 1.");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> succeeds("export", "lab1").contains(ann + ",2,3,graded,2,Ann Example"));

        Path program = folder.resolve("mine/signs/program.sign");
        Files.writeString(program, Files.readString(program).replace("zero(x) - power2(x)", "zero(x) + power2(x)"));
        assertThat(remote(instructor.token(), "push", folder.resolve("mine")).err())
                .contains("422", "samples/");
        PathUtils.deleteDirectory(folder.resolve("mine/signs/samples"));
        succeeds("push", folder.resolve("mine"));
        assertThat(succeeds("regrade", "lab1")).contains(ann + ", mine-signs: 2 -> 3");

        succeeds("export", "lab1", "--out", folder.resolve("lab1.xlsx"));
        assertThat(Sheet.read("", Files.readAllBytes(folder.resolve("lab1.xlsx")))
                        .rows()
                        .get(1))
                .startsWith(ann, "3", "3", "graded");
    }

    @Test
    void aRefusalIsOneLine() throws IOException {
        assertThat(remote("wrong", "export").err())
                .startsWith("grader: the service answered 401")
                .hasLineCount(1);
        assertThat(remote(course.enrol(Role.STUDENT).token(), "export", "homework")
                        .err())
                .contains("403", "staff");
        assertThat(remote(instructor.token(), "export", "nothing").err()).contains("`nothing` does not exist");
        assertThat(Run.grader(
                                "remote",
                                "export",
                                "--url",
                                "grader",
                                "--course",
                                "c",
                                "--token-file",
                                file("token", "t"))
                        .err())
                .contains("is no address");
    }
}
