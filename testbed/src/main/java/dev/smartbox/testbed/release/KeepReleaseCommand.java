package dev.smartbox.testbed.release;

import dev.smartbox.program.Version;
import dev.smartbox.rig.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code smartbox keep-release}. */
@Command(
        name = "keep-release",
        description = "Generates a small site with this version's hub and kiosk, which every later version must open.")
public final class KeepReleaseCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        Path site = Folders.temporary("release");
        try {
            Path zip = Sample.folder().resolve(Version.current() + ".zip");
            new SampleSite(site).make().pack(site, zip);
            System.out.println(zip);
            return 0;
        } finally {
            Folders.delete(site);
        }
    }
}
