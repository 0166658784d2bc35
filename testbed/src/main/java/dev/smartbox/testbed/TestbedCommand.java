package dev.smartbox.testbed;

import dev.smartbox.program.Program;
import dev.smartbox.program.Version;
import dev.smartbox.testbed.bench.BenchCommand;
import dev.smartbox.testbed.demo.DemoCommand;
import dev.smartbox.testbed.dist.PackageCommand;
import dev.smartbox.testbed.release.KeepReleaseCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The launcher's commands that are neither the hub's nor the kiosk's. */
@Command(
        name = "smartbox",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {DemoCommand.class, BenchCommand.class, PackageCommand.class, KeepReleaseCommand.class})
public final class TestbedCommand {
    private TestbedCommand() {}

    public static void main(String[] args) {
        Program.runAndExit(new TestbedCommand(), args);
    }
}
