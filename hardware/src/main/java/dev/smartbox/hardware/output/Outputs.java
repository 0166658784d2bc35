package dev.smartbox.hardware.output;

import java.util.Optional;

/** The kiosk's relay, lights and buzzer. */
public final class Outputs implements AutoCloseable {
    /** What a technician can try singly. */
    public enum Part {
        RELAY,
        LIGHT,
        BUZZER
    }

    private final OutputSettings settings;

    private Outputs(OutputSettings settings) {
        this.settings = settings;
    }

    public static Outputs open(OutputSettings settings) {
        return new Outputs(settings);
    }

    public void grant() {}

    public void refuse() {}

    public boolean test(Part part) {
        return false;
    }

    public Optional<String> fault() {
        return settings.pins().isEmpty() ? Optional.empty() : Optional.of("Output pins cannot be driven yet.");
    }

    @Override
    public void close() {}
}
