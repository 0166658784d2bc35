package dev.smartbox.testbed.rig;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One Chromium for all tests, reset before each. A test that fails leaves a screenshot under its name. */
public final class BrowserExtension implements BeforeEachCallback, AfterTestExecutionCallback {
    private boolean strict;
    private Browser browser;

    /** Also fails a test that leaves an error in the console. A test takes those it expects by {@link Browser#errors}. */
    public BrowserExtension failingOnConsoleErrors() {
        strict = true;
        return this;
    }

    public Browser browser() {
        return browser;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        browser = Needs.shared(context, Browser.class, Browser::new);
        browser.reset();
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            browser.screenshot("failed-" + context.getRequiredTestMethod().getName());
        } else if (strict) {
            assertThat(browser.errors()).as("errors in the browser's console").isEmpty();
        }
    }
}
