package dev.smartbox.kiosk;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that every command with a data folder shares. */
final class KioskDataOption {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The kiosk's data folder.")
    Path path = Path.of("");
}
