package dev.smartbox.hub;

import static java.util.Objects.requireNonNull;

import dev.smartbox.program.Program;
import dev.smartbox.program.Version;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the hub. Its other settings come from SMARTBOX_* environment variables.")
final class ServeCommand implements Callable<Integer> {
    private static final Logger LOG = Logger.getLogger(ServeCommand.class.getName());
    private static final int MAX_PORT = 65_535;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    private String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
    private int port = 8080;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > MAX_PORT) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--port takes a number from 0 to " + MAX_PORT);
        }
        Hub hub = Hub.start(data.settings(), new Listener(host, port), Clock.systemUTC(), HubCommand::showPassword);
        LOG.info("SmartBox " + Version.current() + " hub is at " + hub.address());
        Program.serveUntilStopped(hub);
        return 0;
    }
}
