package dev.smartbox.rig;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.program.Failure;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A private PostgreSQL on a free port, from the system's programs. Closing it deletes its data. */
public final class PostgresCluster implements AutoCloseable {
    private static final String USER = "smartbox";
    private static final Path DEBIAN_VERSIONS = Path.of("/usr/lib/postgresql");
    private static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

    private final Path bin = programs();
    private final Path home = Folders.temporary("postgres");
    private final String data = home.resolve("data").toString();
    private final int port = Loopback.freePort();
    private final String password = UUID.randomUUID().toString();
    private final AtomicInteger databases = new AtomicInteger();
    private final boolean fsync;
    private @Nullable ChildProcess server;

    private PostgresCluster(boolean fsync) {
        this.fsync = fsync;
        initialise();
        start();
    }

    /** A cluster that commits to disk as in production, for benchmarks. */
    public static PostgresCluster durable() {
        return new PostgresCluster(true);
    }

    /** A cluster that does not wait for the disk, for tests. */
    public static PostgresCluster quick() {
        return new PostgresCluster(false);
    }

    private static Path programs() {
        File[] versions = requireNonNullElse(DEBIAN_VERSIONS.toFile().listFiles(), new File[0]);
        Path[] newestFirst = Stream.of(versions)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"))
                .toArray(Path[]::new);
        return requireNonNull(
                Installed.program("initdb", "postgresql", newestFirst).getParent());
    }

    private void initialise() {
        Path passwordFile = home.resolve("password");
        try {
            Files.writeString(passwordFile, password);
            if (AS_ROOT) {
                var users = home.getFileSystem().getUserPrincipalLookupService();
                Files.setOwner(home, users.lookupPrincipalByName("nobody"));
                Files.setOwner(passwordFile, Files.getOwner(home));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        asOwner(
                        "initdb",
                        "-D",
                        data,
                        "-U",
                        USER,
                        "-A",
                        "password",
                        "--pwfile=" + passwordFile,
                        "-EUTF8",
                        "--no-locale",
                        "--no-sync")
                .awaitSuccess(Wait.PATIENCE);
    }

    /** Starts again after {@link #stop()}, on the same port and data. Does nothing while the server runs. */
    public void start() {
        if (server == null) {
            server = asOwner(
                    "postgres",
                    "-D",
                    data,
                    "-h",
                    Loopback.HOST,
                    "-p",
                    String.valueOf(port),
                    "-k",
                    "",
                    "-N",
                    "300",
                    "--fsync=" + fsync);
            server.awaitReady(Wait.PATIENCE, this::accepts);
        }
    }

    /** Drops every connection and stops. */
    public void stop() {
        if (server != null) {
            asOwner("pg_ctl", "stop", "-D", data, "--mode=fast", "--no-wait").awaitExit();
            server.awaitExit();
            server = null;
        }
    }

    public PostgresDatabase newDatabase() {
        return copyOf(database("template1"));
    }

    /** Nobody may be connected to the original. */
    public PostgresDatabase copyOf(PostgresDatabase original) {
        String name = "hub" + databases.incrementAndGet();
        try (Connection connection = database("postgres").connect();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name + " TEMPLATE " + original.name());
        } catch (SQLException e) {
            throw new Failure("Cannot create a database: " + Failure.causeOf(e) + ".", e);
        }
        return database(name);
    }

    /** Starts a client program, such as {@code pg_dump}, that is set to reach this cluster. */
    public ChildProcess client(String program, String... arguments) {
        return ChildProcess.start(
                program,
                command(program, arguments).toList(),
                Map.of(
                        "PGHOST",
                        Loopback.HOST,
                        "PGPORT",
                        String.valueOf(port),
                        "PGUSER",
                        USER,
                        "PGPASSWORD",
                        password));
    }

    private PostgresDatabase database(String name) {
        return new PostgresDatabase("jdbc:postgresql://" + Loopback.HOST + ":" + port + "/" + name, USER, password);
    }

    private boolean accepts() {
        try (Connection connection = database("postgres").connect()) {
            return connection.isValid(0);
        } catch (SQLException notYet) {
            return false;
        }
    }

    /** PostgreSQL refuses to run as root. */
    private ChildProcess asOwner(String program, String... arguments) {
        Stream<String> prefix = AS_ROOT
                ? Stream.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups", "env", "--chdir=" + home)
                : Stream.of();
        return ChildProcess.start(
                program, Stream.concat(prefix, command(program, arguments)).toList(), Map.of());
    }

    private Stream<String> command(String program, String... arguments) {
        return Stream.concat(Stream.of(bin.resolve(program).toString()), Stream.of(arguments));
    }

    @Override
    public void close() {
        stop();
        Folders.delete(home);
    }
}
