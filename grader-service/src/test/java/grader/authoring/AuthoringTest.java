package grader.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import grader.archive.Archives;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AuthoringTest {
    private final ExerciseFiles shared = TestCourse.privateExercise();
    private final TestCourse course = new TestCourse(shared);
    private final TestCourse.Member member = course.enrol(Role.INSTRUCTOR);
    private final RestClient instructor = member.rest();
    private final String pages = "/courses/" + course.slug() + "/exercises/";
    private final String api = "/api/v1/courses/" + course.slug() + "/exercises";

    @Test
    void anEditIsTheCoursesOwnAndFollowsOnFromTheSharedVersion() {
        assertThat(put(shared.id(), shared.files()).at("/changed")).isEqualTo("false");
        Reply edited = put(shared.id(), with("statement.en.md", "\uFEFFNew words.\r\n"));
        assertThat(edited.at("/version")).isEqualTo("2");
        assertThat(put(shared.id(), with("statement.en.md", "New words.\n")).at("/changed"))
                .isEqualTo("false");
        assertThat(instructor.get(api + "/" + shared.id()).at("/versions/1/shared"))
                .isEqualTo("true");
        assertThat(instructor.get(api).at("/items/0/id")).isEqualTo(shared.id());
        assertThat(instructor.get("/api/v1" + course.exercisePage()).at("/statement"))
                .isEqualTo("New words.\n");

        TestCourse other = new TestCourse(shared);
        assertThat(other.enrol(Role.STUDENT)
                        .rest()
                        .get("/api/v1" + other.exercisePage())
                        .at("/version"))
                .isEqualTo("1");
    }

    @Test
    void everyFailureIsListedAndNothingIsPublished() {
        assertThat(put("mine", TestCourse.worth(6, shared).files()).problem(422))
                .contains("mine/samples/right.txt: expected 3", "mine/samples/french.txt");
        assertThat(put("mine", Map.of()).problem(422)).contains("exercise.yaml: the file is missing");
        assertThat(put("mine", with("../out.txt", "")).problem(422)).contains("a path has");
        assertThat(put("mine", with("notes.txt", "a\0b")).problem(422)).contains("zero byte");
        assertThat(put("mine", with("notes.txt", "é".repeat(500_000))).problem(422))
                .contains("200 files and 1000 kB");
        assertThat(put("my%20own", shared.files()).problem(422)).contains("an id has");
        assertThat(put("mine", Map.of("exercise.yaml", 3)).problem(422)).contains("`files`");
        instructor.get(api + "/mine").problem(404);
    }

    @Test
    void everyShippedExerciseIsWithinTheLimits() {
        assertThat(ExerciseShelf.shipped().exercises())
                .allMatch(Inspection::fits)
                .allMatch(each -> Inspection.isId(each.id()));
    }

    @Test
    void ofSimultaneousEditsOfOneVersionOnlyOneIsPublished() {
        List<CompletableFuture<Reply>> edits = Stream.of("a", "b", "c")
                .map(text -> Map.of("files", with("statement.en.md", text), "basedOn", 1))
                .map(body -> CompletableFuture.supplyAsync(() -> instructor.send("PUT", api + "/" + shared.id(), body)))
                .toList();
        assertThat(edits.stream().map(edit -> edit.join().status())).containsExactlyInAnyOrder(200, 409, 409);
    }

    @Test
    void aZipIsPublishedWholeOrNotAtAll() {
        Map<String, Object> zip = new TreeMap<>();
        shared.files().forEach((path, text) -> {
            zip.put("course/week1/réponse/" + path, text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
            zip.put("course/week1/second/" + path, text);
        });
        zip.put("__MACOSX/course/week1/second/._exercise.yaml", "\0\5\26\7");
        zip.put("course/week1/second/samples/.DS_Store", "\0\0\0\1");
        zip.put("course/week1/second/figure.pdf", "%PDF-1.4");
        zip.put("course/week1/second/samples/unlisted.txt", "f: Pos");
        assertThat(upload(zip, "").problem(422)).contains("week1-second/samples/scores.yaml");
        instructor.get(api + "/week1-r%C3%A9ponse").problem(404);

        zip.remove("course/week1/second/samples/unlisted.txt");
        assertThat(upload(zip, "?id=one").problem(422)).contains("several");
        assertThat(upload(zip, "").json().findValuesAsString("id")).containsExactly("week1-réponse", "week1-second");
        assertThat(put("week1-r%C3%A9ponse", shared.files()).at("/changed")).isEqualTo("false");
        assertThat(upload(shared.files(), "?id=flat").at("/0/id")).isEqualTo("flat");
        assertThat(upload(Map.of("a.txt", "a"), "").problem(422)).contains("no file named");
        assertThat(instructor.post(api, "application/zip", new byte[] {1, 2}).problem(422))
                .contains("zip");
    }

    @Test
    void aPreviewIsTheStudentsOwnVariantAndStoresNothing() {
        course.assign(TestCourse.shipped("lazy-trace-generated"));
        TestCourse.Member student = course.enrol(Role.STUDENT);
        String route = api + "/lazy-trace-generated/preview?student=" + student.username();
        Reply preview = instructor.get(route);
        assertThat(preview.at("/program"))
                .isEqualTo(student.rest()
                        .get("/api/v1" + course.assignmentPage() + "/exercises/lazy-trace-generated")
                        .at("/program"));

        Reply tried = instructor.submit(route, preview.at("/key"));
        assertThat(tried.at("/score")).isEqualTo(tried.at("/maxScore"));
        assertThat(instructor.get("/api/v1/submissions").at("/total")).isEqualTo("0");
        assertThat(student.rest().get("/api/v1/submissions").at("/total")).isEqualTo("0");
        student.rest().get(route).problem(403);
        instructor.get(route + "x").problem(404);
        assertThat(instructor.get(api + "/lazy-effects/preview").at("/rubric/0/text"))
                .isNotBlank();
    }

    @Test
    void aStaleEditIsRefusedWithItsTextKeptAndCanThenBePublished() {
        FormClient browser = member.signedIn();
        Reply page = browser.get(pages + shared.id() + "/edit");
        put(shared.id(), with("statement.en.md", "Theirs."));
        Map<String, String> typed = new HashMap<>();
        page.html()
                .select("textarea")
                .forEach(area -> typed.put(area.attr("name"), area.wholeText().substring(1)));
        typed.put("text.3", "Mine.");

        Reply refused = browser.send(page, typed);
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.html().expectFirst("[name=text.3]").text()).isEqualTo("Mine.");
        assertThat(instructor.get(api + "/" + shared.id()).at("/files/statement.en.md"))
                .isEqualTo("Theirs.");

        assertThat(browser.send(refused, typed).html().select("#published a").attr("href"))
                .isEqualTo(course.assignmentPage() + "/regrade");
        assertThat(instructor.get(api + "/" + shared.id()).at("/files/statement.en.md"))
                .isEqualTo("Mine.");
    }

    @Test
    void anAssistantPreviewsAndCannotEdit() {
        FormClient browser = course.enrol(Role.ASSISTANT).signedIn();
        Reply essay = browser.get(pages + "lazy-effects");
        assertThat(essay.html().select("#key li")).isNotEmpty();
        assertThat(browser.send(essay, "#try", Map.of("trial", "Words."))
                        .html()
                        .expectFirst("#score")
                        .text())
                .isEqualTo("Needs review");
        assertThat(browser.get(pages + shared.id() + "?student=nobody").status())
                .isEqualTo(422);
        assertThat(browser.get(pages + shared.id() + "/edit").status()).isEqualTo(403);
    }

    private Map<String, String> with(String path, String text) {
        return TestCourse.edited(shared, path, old -> text).files();
    }

    private Reply put(String id, Map<String, ?> files) {
        return instructor.send("PUT", api + "/" + id, Map.of("files", files));
    }

    private Reply upload(Map<String, ?> files, String query) {
        Object[] flat = files.entrySet().stream()
                .flatMap(file -> Stream.of(file.getKey(), file.getValue()))
                .toArray();
        return instructor.post(api + query, "application/zip", Archives.zip(flat));
    }
}
