package dev.smartbox.testbed.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.FluentWait;

/** The system's Chromium, headless, with a fresh profile. It reaches no host but this one. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    Browser() {
        // With both programs named, Selenium never calls on Selenium Manager to download one.
        ChromeOptions options = new ChromeOptions()
                .setBinary(Installed.program("chromium", "chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + Loopback.HOST + ", EXCLUDE localhost",
                        "--window-size=1280,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);

        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(
                        Installed.program("chromedriver", "chromium-driver").toFile())
                .usingPort(Loopback.freePort())
                .withTimeout(Wait.PATIENCE)
                .build();
        driver = new ChromeDriver(service, options);
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(URI url) {
        driver.get(url.toString());
    }

    public URI url() {
        return URI.create(driver.getCurrentUrl());
    }

    /** The first element that matches the CSS selector, once it is visible. */
    public WebElement find(String selector) {
        return until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(selector)));
    }

    /** The elements that match now. */
    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public void click(String selector) {
        until(page -> {
            find(selector).click();
            return true;
        });
    }

    /** Replaces what the field holds. */
    public void fill(String selector, String text) {
        WebElement field = find(selector);
        field.clear();
        field.sendKeys(text);
    }

    /** The page's visible text. */
    public String text() {
        return (String) driver.executeScript("return document.body?.innerText ?? ''");
    }

    /** The text of the first element that matches, even if the page is redrawing it. */
    public String textOf(String selector) {
        return until(page -> find(selector).getText());
    }

    /** Makes this page keep a kiosk's decision until it is dismissed, so that a slow machine cannot miss it. */
    public void keepDecisions() {
        driver.executeScript("const later = setTimeout; window.setTimeout = (run, ms) => ms < 3000 && later(run, ms)");
    }

    public void awaitText(String text) {
        until(page -> text().contains(text));
    }

    /** The condition's first value that is neither null nor false. */
    public <T> T until(Function<? super ChromeDriver, T> condition) {
        return new FluentWait<>(driver)
                .withTimeout(PATIENCE)
                .pollingEvery(Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> "the page " + url() + " says: " + text())
                .until(condition);
    }

    /** Errors in the console since the last call: scripts, failed requests and the content security policy. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Saves what the window shows as testbed/target/screenshots/NAME.png. */
    public Path screenshot(String name) {
        try {
            Path folder = Files.createDirectories(Build.root().resolve("testbed/target/screenshots"));
            return Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves the page, and forgets every cookie and error. */
    public void reset() {
        driver.get("about:blank");
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        errors();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
