package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A real browser, found on the PATH. Screenshots go to {@code target/screenshots}. */
public final class Chromium implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");
    private static final int WIDE = 1280;
    private static final int NARROW = 375;

    private final ChromeDriver driver;

    public Chromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(require("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .addArguments("--accept-lang=en", "--hide-scrollbars");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(require("chromedriver"))
                .build();
        driver = new ChromeDriver(service, options);
        resize(WIDE, 800);
    }

    private static File require(String... names) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        String advice = names[0] + " is not on the PATH. On Debian: apt-get install chromium chromium-driver";
        Assumptions.assumeTrue(found.isPresent() || System.getenv("CI") != null, advice);
        return found.orElseThrow(() -> new AssertionError(advice));
    }

    public void open(String url) {
        driver.get(url);
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public String text(String selector) {
        return find(selector).getText();
    }

    /** Replaces a field's text, in the editor that stands for it if there is one. */
    public void type(String selector, String text) {
        List<WebElement> editors = driver.findElements(By.cssSelector(selector + " + .cm-editor .cm-content"));
        if (editors.isEmpty()) {
            find(selector).clear();
            find(selector).sendKeys(text);
        } else {
            editors.get(0).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
        }
    }

    /** Clicks, and waits for the next page. */
    public void follow(String selector) {
        driver.executeScript("window.left = true");
        find(selector).click();
        new WebDriverWait(driver, Duration.ofMinutes(1))
                .ignoring(WebDriverException.class)
                .until(unused -> driver.executeScript("return !window.left && document.readyState === 'complete'"));
    }

    public void reload() {
        driver.navigate().refresh();
    }

    public void loseSession() {
        driver.manage().deleteCookieNamed("SESSION");
    }

    /** Saves the whole page at a phone's width and at a laptop's, and checks that it fits both. */
    public void photograph(String name) throws IOException {
        Files.createDirectories(SCREENSHOTS);
        for (int width : List.of(NARROW, WIDE)) {
            resize(width, 600);
            assertThat(measure("scrollWidth")).as("width of %s", name).isLessThanOrEqualTo(width);
            resize(width, measure("scrollHeight"));
            Files.write(SCREENSHOTS.resolve(name + "-" + width + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    private int measure(String property) {
        return ((Number) driver.executeScript("return document.documentElement." + property)).intValue();
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** For what this class has no method for. */
    public ChromeDriver driver() {
        return driver;
    }

    /** Fails if axe-core finds a serious or a critical violation on the page. */
    public void assertAccessible() {
        Results found = new AxeBuilder().analyze(driver);
        assertThat(found.getPasses()).as("rules that axe-core checked").isNotEmpty();
        assertThat(found.getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .map(rule ->
                                rule.getId() + " at " + rule.getNodes().get(0).getHtml()))
                .as(driver.getCurrentUrl())
                .isEmpty();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
