package dev.smartbox.provisioning.plan;

/** A listed person whose mirror row, user or card must be brought in line with the pull. */
public record PersonUpdate(ChangeKind outcome, Employee employee, String formerName) {
    /** Whether it takes something away, from this person or from the card's former holder. */
    public boolean revokes() {
        return !employee.allowed() || outcome == ChangeKind.RENAMED;
    }

    public RunNote note() {
        return new RunNote(outcome, employee.number(), employee.name(), formerName);
    }
}
