package dev.smartbox.testbed.demo;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code smartbox demo}. */
@Command(name = "demo", description = "Runs the whole system on this machine, with a simulated ErgoFlow.")
public final class DemoCommand implements Runnable {
    private static final int FEWEST_EMPLOYEES = 2;
    private static final int MOST_EMPLOYEES = 100_000;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--employees", paramLabel = "N", description = "How many to generate (default: ${DEFAULT-VALUE}).")
    private int employees = 200;

    @Option(names = "--no-keycloak", description = "Do not start Keycloak.")
    private boolean noKeycloak;

    @Option(names = "--exit", description = "Stop after the opening tour, before Keycloak would start.")
    private boolean exit;

    @Override
    public void run() {
        CommandLine line = requireNonNull(spec).commandLine();
        if (employees < FEWEST_EMPLOYEES || employees > MOST_EMPLOYEES) {
            throw new ParameterException(
                    line, "--employees must be from " + FEWEST_EMPLOYEES + " to " + MOST_EMPLOYEES);
        }

        try (Workspace workspace = new Workspace()) {
            try {
                show(workspace, line.getOut());
            } catch (RuntimeException failure) {
                // Ctrl-C also reaches the hub and the kiosk, so their exit is then not a failure.
                if (!workspace.isEnding()) {
                    throw failure;
                }
            }
        }
    }

    private void show(Workspace workspace, PrintWriter out) {
        Path folder = workspace.folder();
        Optional<DemoKeycloak> keycloak =
                noKeycloak || exit ? Optional.empty() : Optional.of(new DemoKeycloak(folder.resolve("keycloak")));
        Map<String, String> hubSettings =
                keycloak.map(DemoKeycloak::hubSettings).orElse(Map.of());
        try (DemoFactory factory = new DemoFactory(folder, employees, out)) {
            factory.start(hubSettings);
            workspace.noteProcesses();
            new Tour(factory, out).run();
            if (exit) {
                return;
            }

            Prompt prompt = new Prompt(factory, out);
            prompt.welcome();
            keycloak.ifPresent(server -> server.startInBackground(factory, out, workspace::isEnding));
            prompt.serve(System.in);
        }
    }
}
