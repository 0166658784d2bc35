package dev.smartbox.hub;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --data} option, which with the environment makes a hub's settings. */
final class DataOption {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The hub's data directory.")
    private @Nullable Path data;

    HubSettings settings() {
        return HubSettings.of(requireNonNull(data), System.getenv());
    }
}
