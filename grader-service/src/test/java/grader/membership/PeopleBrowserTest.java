package grader.membership;

import static org.assertj.core.api.Assertions.assertThat;

import grader.invitation.OperatorLinks;
import grader.server.Chromium;
import grader.server.People;
import grader.server.Policies;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeopleBrowserTest {
    @TempDir
    Path folder;

    @Test
    void anAdministratorSetsUpACourseAndItsClass() throws IOException {
        String id = People.newUsername();
        Path roster = Files.writeString(folder.resolve("class.csv"), """
                Username;Name;Email
                zoe.#;"Müller, Zoé ""Z""\";zoe@example.org
                leo'#@example.org;Léo Martin;leo@example.org
                ZOE.#;Zoé Müller;
                ;Kim Lee;
                """.replace("#", id));
        try (Chromium browser = new Chromium()) {
            browser.open(TestService.url()
                    + TestService.bean(OperatorLinks.class)
                            .forAdministrator("root." + id)
                            .path());
            look(browser, "welcome");
            browser.type("#password", People.PASSWORD);
            browser.type("#again", People.PASSWORD);
            browser.follow("#save");
            browser.assertAccessible();

            browser.follow("#new-course");
            browser.type("#title", "Semantics");
            browser.type("#id", id);
            browser.type("#timeZone", "Paris");
            browser.type("#instructor", "prof." + id);
            browser.follow("#save");
            look(browser, "new-course");
            browser.type("#timeZone", "Europe/Paris");
            browser.follow("#save");
            assertThat(browser.text("#link")).startsWith(TestService.url() + "/welcome/");
            look(browser, "link");

            browser.follow(".tabs a[href$=settings]");
            browser.assertAccessible();
            browser.follow(".tabs a[href$=members]");
            browser.follow("#new-member");
            browser.assertAccessible();
            browser.type("#username", "ta." + id);
            browser.follow("#save");
            browser.follow(".tabs a[href$=members]");
            browser.follow("#roster");
            browser.find("#file").sendKeys(roster.toString());
            browser.follow("#preview");
            assertThat(browser.text("#counts")).contains("To add · 2", "Skipped · 2");
            look(browser, "roster");
            browser.follow("#apply button");
            assertThat(browser.text(".people")).contains("Müller, Zoé \"Z\"");
            look(browser, "members");

            browser.follow(".people a[href*=leo]");
            browser.type("#name", "Léo Martin-Roy");
            look(browser, "member");
            browser.follow("#save");
            assertThat(browser.text(".people")).contains("Martin-Roy");
            browser.follow(".people a[href*=leo]");
            browser.follow("#remove");
            browser.follow("a[href$=data]");
            browser.follow("#erase");
            look(browser, "data");
            browser.type("#confirm", "leo'" + id + "@example.org");
            browser.follow("#erase");
            assertThat(browser.text("main")).contains("erased").doesNotContain("leo'");

            browser.open(TestService.url() + "/account?lang=fr");
            browser.type("#name", "portable");
            browser.follow("#new-token button");
            RestClient script = new RestClient(TestService.url(), browser.text("#secret"));
            assertThat(script.get("/api/v1/account").at("/administrator")).isEqualTo("true");
            browser.find("summary").click();
            look(browser, "account");
            browser.follow(".revoke button");
            assertThat(script.get("/api/v1/account").status()).isEqualTo(401);

            TestCourse course = new TestCourse();
            course.follow(Policies.with("dueAt", Instant.parse("2040-01-31T22:59:00Z")));
            browser.open(TestService.url() + "/courses/" + course.slug());
            look(browser, "course");
        }
    }

    private static void look(Chromium browser, String name) throws IOException {
        browser.assertAccessible();
        browser.photograph("people-" + name);
    }
}
