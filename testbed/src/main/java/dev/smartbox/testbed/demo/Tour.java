package dev.smartbox.testbed.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.testbed.crib.CribItem;
import dev.smartbox.testbed.crib.ScriptedBrowser;
import java.io.PrintWriter;
import java.util.List;

/** The opening tour. Each decision is the kiosk's own, and a wrong one ends the demo. */
record Tour(DemoFactory factory, PrintWriter out) {
    void run() {
        DemoCards cards = factory.cards();
        String good = cards.good().getFirst().number();
        out.println("\n1. An employee's card, " + good);
        expect(true, good);

        out.println("\n2. Nobody's card, " + DemoCards.UNKNOWN);
        expect(false, DemoCards.UNKNOWN);

        String another = cards.good().getLast().number();
        out.println("\n3. The kiosk's network is cut, and an employee swipes " + another);
        factory.cut();
        expect(true, another);
        takeFromTheCrib();
        factory.restore();
        showRecord();

        String revoked = cards.revoked().number();
        out.println(
                "\n4. " + cards.revoked().name() + " is switched off in ErgoFlow, and after a sync swipes " + revoked);
        factory.staff().switchOff(cards.revoked());

        factory.sync();
        expect(false, revoked);
    }

    /** Does what the kiosk's browser and the person in front of it would do. */
    private void takeFromTheCrib() {
        try (ScriptedBrowser browser = new ScriptedBrowser()) {
            String page = browser.open(factory.cribStart());
            List<String> name = ScriptedBrowser.texts(page, "h1");
            if (name.isEmpty()) {
                throw new Failure("The swipe should have signed the employee in to the tool crib.");
            }
            out.printf(
                    "   Signed in to the tool crib as %s, in the groups: %s.%n",
                    name.getFirst(), String.join(", ", ScriptedBrowser.texts(page, "li")));
            browser.submit(factory.cribStart().resolve("/take?id=tour&item=" + CribItem.GLOVES.key()));
            browser.submit(factory.cribStart().resolve("/sign-out"));
        }
    }

    private void showRecord() {
        JsonNode record = factory.hub().admin().all("/records").stream()
                .findFirst()
                .orElseThrow(() -> new Failure("The hub should have the tool crib's record."));
        out.printf(
                "   The hub has the crib's record: %s, %s %s%n",
                record.required("name").asText(), record.required("type").asText(), record.required("data"));
    }

    private void expect(boolean granted, String number) {
        if (factory.swipe(number) != granted) {
            throw new Failure("The kiosk should have " + (granted ? "granted" : "refused") + " that card.");
        }
    }
}
