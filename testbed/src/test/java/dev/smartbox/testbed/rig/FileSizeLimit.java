package dev.smartbox.testbed.rig;

import java.util.List;
import java.util.Map;

/** A limit on the size of a running program's files, past which its writes fail as on a full disk. */
public final class FileSizeLimit {
    private FileSizeLimit() {}

    public static void set(ServerProcess program, long bytes) {
        prlimit(program, String.valueOf(bytes));
    }

    public static void lift(ServerProcess program) {
        prlimit(program, "unlimited");
    }

    private static void prlimit(ServerProcess program, String softLimit) {
        List<String> command = List.of(
                Needs.program("prlimit", "util-linux").toString(),
                "--pid=" + program.process().pid(),
                "--fsize=" + softLimit + ":");
        ChildProcess.start("prlimit", command, Map.of()).awaitSuccess(Wait.PATIENCE);
    }
}
