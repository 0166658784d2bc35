package dev.smartbox.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnershipTest {
    @Test
    void filesAndFoldersThatVanishDuringTheWalkStopNoOther(@TempDir Path folder, @TempDir Path outside)
            throws IOException {
        List<Path> staying = new ArrayList<>(List.of(folder));
        for (int i = 0; i < 5; i++) {
            staying.add(Files.createFile(folder.resolve("stays" + i)));
            Files.createFile(folder.resolve("goes" + i));
            Files.createDirectory(folder.resolve("goes-folder" + i));
        }
        Files.createFile(outside.resolve("not ours"));
        staying.add(Files.createSymbolicLink(folder.resolve("link"), outside));
        List<Path> reached = new ArrayList<>();

        Ownership.forEachFile(folder, file -> {
            if (file.getFileName().toString().startsWith("goes")) {
                Files.delete(file);
            }
            Files.getOwner(file);
            reached.add(file);
        });

        assertThat(reached).containsExactlyInAnyOrderElementsOf(staying);
    }
}
