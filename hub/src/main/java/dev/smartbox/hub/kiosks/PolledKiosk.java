package dev.smartbox.hub.kiosks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.protocol.wire.CommandOffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a poll needs to know of the kiosk behind a token.
 *
 * @param ended the kiosk was revoked, or another has been enrolled in its place
 */
public record PolledKiosk(boolean ended, KioskSetup setup, List<DeskCommand> commands) {
    private static final String FROM = "machine_tokens t JOIN machines m ON m.id = t.machine_id";

    public static Optional<PolledKiosk> byToken(Tx tx, String tokenHash, Instant now) {
        return Optional.ofNullable(read(tx, "t.token_hash = ?", tokenHash, now).get(tokenHash));
    }

    /** Every kiosk in service, by its token's hash. */
    public static Map<String, PolledKiosk> all(Tx tx, Instant now) {
        return read(tx, "t.ended = ?", false, now);
    }

    private static Map<String, PolledKiosk> read(Tx tx, String condition, Object value, Instant now) {
        List<Row> rows = tx.list(
                "SELECT t.token_hash, t.ended, m.id, %s FROM %s %s WHERE %s"
                        .formatted(KioskSetupReader.COLUMNS, FROM, KioskSetupReader.JOINS, condition),
                row -> row,
                value);
        Map<String, List<DeskCommand>> commands =
                DeskCommandStore.notStarted(
                                tx, rows.size() == 1 ? rows.getFirst().text("id") : null, now)
                        .stream()
                        .collect(groupingBy(DeskCommand::machineId));
        KioskSetupReader setups = new KioskSetupReader(tx);
        return rows.stream()
                .collect(toMap(
                        row -> row.text("token_hash"),
                        row -> new PolledKiosk(
                                row.flag("ended"),
                                setups.read(row),
                                commands.getOrDefault(row.text("id"), List.of()))));
    }

    public List<CommandOffer> offersAt(Instant now) {
        return commands.stream()
                .filter(command -> now.isBefore(command.expiresAt()))
                .map(command -> new CommandOffer(command.id(), command.type().name()))
                .toList();
    }
}
