package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.qualifications.QualificationStore;
import dev.smartbox.hub.sources.rows.RowGroups;
import dev.smartbox.hub.sources.rows.RowHashing;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the files of imports and lists, one at a time, because a large workbook takes much memory. */
public final class FileIntake {
    /** Most files are done by then, so two jobs that start at the same minute both get their turn. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Database database;
    private final Site site;
    private final RowHashing hashing;
    private final Semaphore turn = new Semaphore(1, true);

    public FileIntake(Database database, Site site, RowHashing hashing) {
        this.database = database;
        this.site = site;
        this.hashing = hashing;
    }

    /** A file that has been read. */
    public final class Upload {
        private final ImportParser.Parsed parsed;

        private Upload(ImportParser.Parsed parsed) {
            this.parsed = parsed;
        }

        public ImportParser.Parsed parsed() {
            return parsed;
        }

        public ImportFile hash(RowHashing.Progress progress) {
            return parsed.file().withRows(hashing.begin(parsed.rows()).finish(progress));
        }
    }

    public Upload readImport(byte[] file, Charset charset) {
        return read(groups -> ImportParser.parse(file, charset, site.zone(), groups));
    }

    public Upload readList(byte[] file, Charset charset) {
        return read(groups -> ImportParser.parseList(file, charset, site.zone(), groups));
    }

    Upload readQualifications(byte[] file, Charset charset) {
        return inTurn(() -> {
            ImportParser.Parsed parsed =
                    QualificationSheet.parse(file, charset, site.zone(), database.read(QualificationStore::all));
            return parsed.cards().isEmpty()
                    ? parsed
                    : database.read(tx -> NamedPeople.read(tx, parsed.file().rows()))
                            .withFewestCards(parsed);
        });
    }

    private Upload read(Function<List<String>, ImportParser.Parsed> parse) {
        return inTurn(() -> parse.apply(database.read(RowGroups::existingNames)));
    }

    private Upload inTurn(Supplier<ImportParser.Parsed> parse) {
        try {
            if (!turn.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                throw Refusal.conflict("import_running");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.conflict("import_running");
        }
        try {
            return new Upload(parse.get());
        } finally {
            turn.release();
        }
    }
}
