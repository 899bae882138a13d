package org.relaylab.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.SessionNotCreatedException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.relaylab.testing.Programs;

/** The Chromium on the PATH, headless, with nothing of its own to say to the network. */
final class Browser implements AutoCloseable {
    private static final int MOST_TABS = 100;
    private static final int MOST_WAITS = 1200;

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.require("chromedriver").toFile())
                .build();
        try {
            driver = new ChromeDriver(service, options);
        } catch (SessionNotCreatedException e) {
            // The two programs are often installed apart, and then their versions differ.
            throw Programs.missing("a Chromium that its driver can start (" + e.getRawMessage() + ")");
        }
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        settle();
    }

    /** Opens a file in a window of this width, and forgets what earlier pages logged. */
    void open(Path file, int width) {
        driver.get("about:blank");
        resize(width);

        driver.manage().logs().get(LogType.BROWSER);
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.get(file.toUri().toString());
        settle();
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        List<?> texts = (List<?>)
                run("return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
        return texts.stream().map(String.class::cast).toList();
    }

    void click(WebElement element) {
        element.click();
        settle();
    }

    void pointAt(WebElement element) {
        run("arguments[0].scrollIntoView({block: 'center'})", element);
        new Actions(driver)
                .moveToElement(element, 20, 0)
                .pause(Duration.ofMillis(100))
                .perform();
        settle();
    }

    void press(Keys... keys) {
        new Actions(driver).sendKeys(keys).perform();
        settle();
    }

    /** Presses Tab until the focus is on the first element of this kind. */
    void tabTo(String selector) {
        WebElement wanted = all(selector).get(0);
        for (int presses = 0; !driver.switchTo().activeElement().equals(wanted); presses++) {
            if (presses == MOST_TABS) {
                throw new AssertionError("Tab does not reach " + selector);
            }
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
    }

    /** Returns what the clipboard holds, by pasting it into a new field. */
    String paste() {
        run("document.body.appendChild(document.createElement('textarea')).focus()");
        driver.executeCdpCommand("Input.dispatchKeyEvent", Map.of("type", "keyDown", "commands", List.of("paste")));
        return (String) run("return document.activeElement.value");
    }

    void back() {
        driver.navigate().back();
        settle();
    }

    /** Sets the system's theme to "light" or "dark". */
    void prefer(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        settle();
    }

    /** Presses something that saves a file, and waits until the file is there. */
    Path save(WebElement control, Path file) throws InterruptedException {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of(
                        "behavior",
                        "allow",
                        "downloadPath",
                        file.resolveSibling(".").normalize().toString()));
        click(control);
        for (int waits = 0; file.toFile().length() == 0; waits++) {
            if (waits == MOST_WAITS) {
                throw new AssertionError("the browser did not save " + file);
            }
            Thread.sleep(50);
        }
        return file;
    }

    /** Prints the page on upright A4. */
    void print(Path pdf) throws IOException {
        Map<String, Object> printed =
                driver.executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69));
        Files.write(pdf, Base64.getDecoder().decode(String.valueOf(printed.get("data"))));
        settle();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Returns the console's messages since the page was opened. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Returns the addresses that the page has asked for, its own among them. */
    List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = new ObjectMapper().readTree(entry.getMessage()).path("message");
            if (message.path("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(message.at("/params/request/url").asText());
            }
        }
        return addresses;
    }

    private void settle() {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    @Override
    public void close() {
        driver.quit();
    }
}
