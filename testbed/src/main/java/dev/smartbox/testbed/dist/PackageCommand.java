package dev.smartbox.testbed.dist;

import dev.smartbox.rig.Build;
import dev.smartbox.rig.Folders;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import picocli.CommandLine.Command;

/** {@code smartbox package}. */
@Command(
        name = "package",
        description = "Builds a tarball and a Debian package each for hub and kiosk, in target/dist/.")
public final class PackageCommand implements Runnable {
    @Override
    public void run() {
        Path folder = Build.root().resolve("target/dist");
        Folders.delete(folder);
        Instant now = Clock.systemUTC().instant();
        for (Product product : Product.values()) {
            Distribution files = Distribution.write(product, folder, now);
            System.out.println(files.tarball());
            System.out.println(files.debianPackage());
        }
    }
}
