package dev.smartbox.testbed.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.testbed.hub.TestSite;
import dev.smartbox.testbed.rig.Browser;
import dev.smartbox.testbed.rig.BrowserExtension;
import dev.smartbox.testbed.simulator.SimulatedEmployee;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Chromium, signed in to a new site's panel in English. */
abstract class AtThePanel {
    static final String ERGOFLOW = "/dashboard/system/integrations/ergoflow/";
    static final String USERS = "/dashboard/system/users";

    @RegisterExtension
    static final BrowserExtension CHROMIUM = new BrowserExtension();

    TestSite site;
    Browser browser;

    Map<String, String> settings() {
        return Map.of();
    }

    @BeforeEach
    void signIn() {
        site = new TestSite(settings());
        browser = CHROMIUM.browser();
        setCookie("smartbox_session", site.admin().token());
        setCookie("smartbox_language", "en");
    }

    @AfterEach
    void closeTheSite() {
        List<String> errors = browser.errors();
        browser.reset();
        site.close();

        assertThat(errors)
                .as("errors other than refused forms")
                .filteredOn(error -> error.contains(site.hub().address().toString()))
                .allMatch(error -> error.contains("responded with a status of 4"));
    }

    void setCookie(String name, String value) {
        String path = name.equals("smartbox_session") ? "/" : "/dashboard";
        browser.driver()
                .executeCdpCommand(
                        "Network.setCookie",
                        Map.of("url", site.hub().address().toString(), "path", path, "name", name, "value", value));
    }

    List<SimulatedEmployee> staffOf(int people) {
        List<SimulatedEmployee> staff = site.staff.generate(people);
        site.configure(site.upstream.hubConfig());
        site.sync();
        return staff;
    }

    void open(String path) {
        browser.open(site.hub().address().resolve(path));
    }

    String profileOf(SimulatedEmployee employee) {
        return "/dashboard/system" + site.userPath(employee);
    }

    /** Clicks, and waits for the page that follows. */
    void follow(String selector) {
        browser.driver().executeScript("window.left = true");
        browser.click(selector);
        browser.until(
                page -> (Boolean) page.executeScript("return !window.left && document.readyState === 'complete'"));
    }

    void confirm(String selector) {
        browser.click(selector);
        follow("#confirm-yes");
    }

    static String action(String name) {
        return "button[value=" + name + "]";
    }

    /** Searches in a picker, and chooses the one match. */
    void pick(String picker, String words) {
        // All at once, so that there is one search however slowly the browser runs.
        browser.driver()
                .executeScript(
                        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                        browser.find("#find-" + picker),
                        words);
        String offered = "#choices-" + picker + " input:not(:checked)";
        browser.until(page -> browser.findAll(offered).size() == 1);
        browser.click(offered);
    }

    String textOf(String selector) {
        return browser.textOf(selector);
    }

    int rows() {
        return browser.findAll("#rows tbody tr").size();
    }
}
