package dev.smartbox.testbed.bench;

/** The database under a hub. */
enum Storage {
    H2("H2"),
    POSTGRESQL("PostgreSQL");

    private final String label;

    Storage(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
