package dev.smartbox.simulator;

/** Someone in the simulated ErgoFlow, as they were at one moment. The number is the one on the card. */
public record SimulatedEmployee(String number, String firstName, String lastName, boolean allowLogin) {
    public String name() {
        return (firstName + " " + lastName).strip();
    }
}
