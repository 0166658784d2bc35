package dev.smartbox.testbed.demo;

import dev.smartbox.program.Failure;
import java.io.PrintWriter;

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
        factory.restore();

        String revoked = cards.revoked().number();
        out.println(
                "\n4. " + cards.revoked().name() + " is switched off in ErgoFlow, and after a sync swipes " + revoked);
        factory.staff().switchOff(cards.revoked());
        factory.sync();
        expect(false, revoked);
    }

    private void expect(boolean granted, String number) {
        if (factory.swipe(number) != granted) {
            throw new Failure("The kiosk should have " + (granted ? "granted" : "refused") + " that card.");
        }
    }
}
