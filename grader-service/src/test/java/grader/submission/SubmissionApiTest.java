package grader.submission;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.grading.Answers;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.lang.source.Tongue;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SubmissionApiTest {
    private static final TestCourse COURSE = new TestCourse();
    private static final String ROUTE = COURSE.submissionsRoute();

    private final RestClient student = COURSE.enrol(Role.STUDENT).rest();

    @BeforeAll
    static void warmUp() {
        COURSE.enrol(Role.STUDENT).rest().graded(ROUTE, TestCourse.RIGHT);
    }

    @Test
    void theResultIsTheCommandLinesJson() {
        Result expected =
                Exercise.load(TestCourse.shipped("sign-power2")).taskFor("", "").grade(TestCourse.WRONG_ON_LINE_2);

        Reply receipt = student.submit(ROUTE, TestCourse.WRONG_ON_LINE_2);

        assertThat(receipt.status()).isEqualTo(201);
        assertThat(receipt.json().propertyNames()).containsExactly("id", "result");
        assertThat(receipt.json().get("result")).isEqualTo(json(expected, Tongue.EN));
        String location = receipt.header("Location");
        assertThat(student.get(location).at("/answer")).isEqualTo(TestCourse.WRONG_ON_LINE_2);
        assertThat(student.get(location, "Accept-Language", "de, fr-CA;q=0.8")
                        .json()
                        .get("result"))
                .isEqualTo(json(expected, Tongue.FR));
        assertThat(student.get(location, "Accept-Language", "de").json().get("result"))
                .isEqualTo(json(expected, Tongue.EN));
    }

    @Test
    void anAnswerComesBackExactlyAsItWasSent() {
        for (String answer :
                List.of("", " a\0b\r\n\t\\u0041\"é😀 ", "\uD800 x \uDC00\uD800", "é".repeat(Answers.MAX_CHARACTERS))) {
            Reply stored = student.graded(ROUTE, answer);
            assertThat(stored.at("/answer")).isEqualTo(answer);
            assertThat(stored.at("/result/status")).isEqualTo("unreadable");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, text/plain",
        "UTF-8, true, text/plain",
        "UTF-16LE, true, text/plain",
        "UTF-16BE, true, text/plain;charset=utf-8",
        "UTF-16BE, false, text/plain;charset=UTF-16BE",
        "UTF-16LE, false, text/plain;charset=utf-16",
        "UTF-16BE, false, text/plain;charset=utf-16",
        "UTF-8, false, text/plain;charset=us-ascii",
        "windows-1252, false, text/plain",
        "x-MacRoman, false, text/plain;charset=x-MacRoman"
    })
    void plainTextIsReadInItsEncoding(String charset, boolean byteOrderMark, String contentType) {
        String answer = "power2\u00A0: Pos\r\nf: Neg\r\nzero: Zero\r\n";
        byte[] body = (byteOrderMark ? "\uFEFF" + answer : answer).getBytes(Charset.forName(charset));

        Reply stored = student.whenGraded(student.post(ROUTE, contentType, body).at("/id"));

        assertThat(stored.at("/answer")).isEqualTo(answer);
        assertThat(stored.at("/result/score")).isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/x-www-form-urlencoded | f: Neg 100%                   | 415 | text/plain
            multipart/form-data; boundary=x   | --x--                         | 415 | text/plain
            text/plain; charset=nonsense      | f: Neg                        | 415 | charset
            text/plain; charset=utf-16le      | odd                           | 400 | UTF-16LE
            text/plain; charset=utf-8         | %PDF-1.7                      | 422 | PDF
            text/plain; charset=x-MacRoman    | %PDF-1.7                      | 422 | PDF
            text/plain                        | %PDF-1.7                      | 422 | PDF
            application/json                  | {"answer": "f: Neg"           | 400 | not valid JSON
            application/json                  | {"answer": "a"} {}            | 400 | not valid JSON
            application/json                  | {"answer": "a", "answer": ""} | 400 | not valid JSON
            application/json                  | {"answer": 3}                 | 400 | string
            application/json                  | ["f: Neg"]                    | 400 | string
            application/json                  | ''                            | 400 | string
            """)
    void aBadBodyIsAProblemAndStoresNothing(String contentType, String body, int status, String hint) {
        assertThat(student.post(ROUTE, contentType, body.getBytes(StandardCharsets.UTF_8))
                        .problem(status))
                .contains(hint);
        assertThat(student.get(ROUTE).at("/total")).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({"iso-8859-1", "us-ascii"})
    void theseLabelsMeanWindows1252(String label) {
        String answer = "f: – — é";
        Reply receipt =
                student.post(ROUTE, "text/plain;charset=" + label, answer.getBytes(Charset.forName("windows-1252")));

        assertThat(student.whenGraded(receipt.at("/id")).at("/answer")).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({"iso-8859-1", "utf-16"})
    void repliesAreUtf8WhateverCharsetIsAccepted(String charset) {
        String accept = "application/json;charset=" + charset;
        Reply receipt = student.submit(ROUTE, "é–", "Accept", accept);

        assertThat(receipt.status()).isEqualTo(201);
        Reply stored = student.get(receipt.header("Location"), "Accept", accept);
        assertThat(stored.header("Content-Type")).isEqualTo("application/json");
        assertThat(stored.at("/answer")).isEqualTo("é–");
    }

    @ParameterizedTest
    @CsvSource({"text/xml", "application/json;charset=nonsense"})
    void anAcceptThatCannotBeMetStoresNothing(String accept) {
        assertThat(student.submit(ROUTE, TestCourse.RIGHT, "Accept", accept).problem(406))
                .isNotBlank();
        assertThat(student.get(ROUTE).at("/total")).isEqualTo("0");
    }

    @Test
    void malformedJsonIsLocated() {
        assertThat(student.post(ROUTE, "application/json", "{\n  ]".getBytes(StandardCharsets.UTF_8))
                        .problem(400))
                .isEqualTo("The body is not valid JSON: see line 2, column 3.");
    }

    @Test
    void staffSeeTheAuthorsVariant() {
        TestCourse course = new TestCourse(TestCourse.shipped("sign-generated"));
        RestClient author = course.enrol(Role.STUDENT).rest();
        String location = author.submit(course.submissionsRoute(), "?").header("Location");

        assertThat(course.enrol(Role.INSTRUCTOR).rest().get(location).at("/program"))
                .isEqualTo(author.get("/api/v1" + course.exercisePage()).at("/program"));
    }

    @Test
    void onlyStaffLearnThatAStudentIsNotInTheCourse() {
        RestClient staff = COURSE.enrol(Role.INSTRUCTOR).rest();
        String outsider = new TestCourse().enrol(Role.STUDENT).username();
        for (String name : List.of("nobody", outsider)) {
            assertThat(staff.get(ROUTE + "?student=" + name).problem(404)).contains(name);
            assertThat(student.get(ROUTE + "?student=" + name).problem(403)).contains("staff");
        }
        assertThat(staff.get(ROUTE + "?student=" + COURSE.enrol(Role.STUDENT).username())
                        .at("/total"))
                .isEqualTo("0");
    }

    @Test
    void anAnswerPastTheLimitIsRefused() {
        assertThat(student.submit(ROUTE, "x".repeat(Answers.MAX_CHARACTERS + 1)).problem(413))
                .contains("65536");
        HttpRequest.BodyPublisher chunked = HttpRequest.BodyPublishers.ofInputStream(
                () -> new ByteArrayInputStream(new byte[Answers.MAX_BYTES + 1]));
        assertThat(student.post(ROUTE, "text/plain", chunked).problem(413)).contains("65536");
    }

    @Test
    void aHugeBodyIsRefusedBeforeItIsSent() throws IOException {
        URI server = URI.create(student.url());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(30_000);
            String head = String.join(
                    "\r\n",
                    "POST " + ROUTE + " HTTP/1.1",
                    "Host: " + server.getAuthority(),
                    "Authorization: Bearer " + student.token(),
                    "Content-Type: text/plain",
                    "Content-Length: 5000000000",
                    "\r\n");
            socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readNBytes(12))
                    .asString(StandardCharsets.US_ASCII)
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void simultaneousRequestsWithOneKeyMakeOneSubmission() throws InterruptedException, ExecutionException {
        int requests = 12;
        CyclicBarrier together = new CyclicBarrier(requests);
        Callable<String> send = () -> {
            together.await();
            return student.submit(ROUTE, TestCourse.RIGHT, "Idempotency-Key", "once")
                    .at("/id");
        };
        ExecutorService senders = Executors.newFixedThreadPool(requests);
        Set<String> ids = new HashSet<>();
        for (Future<String> id : senders.invokeAll(Collections.nCopies(requests, send))) {
            ids.add(id.get());
        }
        senders.shutdown();

        assertThat(ids).hasSize(1);
        assertThat(student.get("/api/v1/submissions").at("/total")).isEqualTo("1");
    }

    @Test
    void aKeyBelongsToOneAnswerOfOneStudent() {
        String id =
                student.submit(ROUTE, TestCourse.RIGHT, "Idempotency-Key", "k").at("/id");
        COURSE.assign(TestCourse.shipped("lazy-trace"));

        assertThat(student.submit(ROUTE, "f: Pos", "Idempotency-Key", "k").problem(422))
                .contains("Idempotency-Key");
        assertThat(student.submit(ROUTE.replace("sign-power2", "lazy-trace"), TestCourse.RIGHT, "Idempotency-Key", "k")
                        .problem(422))
                .contains("Idempotency-Key");
        assertThat(student.submit(ROUTE, "f: Pos", "Idempotency-Key", "k".repeat(256))
                        .problem(400))
                .contains("255");
        RestClient classmate = COURSE.enrol(Role.STUDENT).rest();
        assertThat(classmate
                        .submit(ROUTE, TestCourse.RIGHT, "Idempotency-Key", "k")
                        .at("/id"))
                .isNotEqualTo(id);
    }

    @Test
    void whatDoesNotExistIsNamed() {
        assertThat(student.submit(ROUTE.replace("sign-power2", "nope"), "").problem(404))
                .contains("exercise `nope`");
        assertThat(student.submit(ROUTE.replace("homework", "nope"), "").problem(404))
                .contains("assignment `nope`");
        assertThat(student.get("/api/v1/submissions/" + UUID.randomUUID()).problem(404))
                .contains("submission");
        assertThat(student.get("/api/v1/submissions/1").problem(404)).contains("submission");
    }

    @Test
    void openApiDescribesTheRealShapes() {
        JsonNode api = student.get("/v3/api-docs").json();
        JsonNode schemas = api.at("/components/schemas");
        JsonNode submission =
                student.graded(ROUTE, "power2: Pos\nf: Pos\nzero: ???").json();

        assertThat(schemas.at("/Submission/properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(submission.propertyNames().stream(), Stream.of("mark", "withheld"))
                                .toList());
        assertThat(schemas.at("/Result/properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(submission.get("result").propertyNames());
        assertThat(submission.at("/result/checks"))
                .isNotEmpty()
                .allSatisfy(check -> assertThat(schemas.at("/Check/properties").propertyNames())
                        .containsAll(check.propertyNames()));
        assertThat(api.get("paths")
                        .get("/api/v1/submissions")
                        .at("/get/parameters")
                        .findValuesAsString("name"))
                .containsExactly("page", "size");
        JsonNode post = api.get("paths")
                .get("/api/v1/courses/{course}/assignments/{assignment}/exercises/{exercise}/submissions")
                .get("post");
        assertThat(post.at("/requestBody/content").propertyNames())
                .containsExactlyInAnyOrder("application/json", "text/plain");
        assertThat(post.get("responses").propertyNames()).containsExactlyInAnyOrder("201", "202", "default");
        assertThat(post.at("/responses/201").toString()).contains("schemas/Receipt");
    }

    private static JsonNode json(Result result, Tongue tongue) {
        return JsonMapper.shared().readTree(ResultJson.write(result, tongue));
    }
}
