package dev.smartbox.rig;

import java.nio.file.Path;
import java.util.List;

/** Which hub or kiosk a process runs: the one in this checkout, or one that was released. */
public sealed interface Release permits Release.ThisCheckout, PastRelease {
    Release CURRENT = new ThisCheckout();

    Release FIRST = new PastRelease("1.0.0", "9b309141f1fb690a30b6df57e3e60dc21c70461a");

    PastRelease PREVIOUS = new PastRelease("1.1.0", "05ad9a0a55f533b478105e405f7d0fc7fc28fb65");

    /**
     * Builds the programs, unless they are built already.
     *
     * @throws MissingHistory if this checkout lacks the release's commit
     */
    void prepare();

    /** The file with the module's default JVM options. */
    Path jvmOptions(String module);

    List<Path> classpath(String module);

    /** The programs that were built with the rig. */
    record ThisCheckout() implements Release {
        @Override
        public void prepare() {}

        @Override
        public Path jvmOptions(String module) {
            return Build.root().resolve(module).resolve("src/main/jvm.options");
        }

        @Override
        public List<Path> classpath(String module) {
            return Build.classpath(module);
        }
    }
}
