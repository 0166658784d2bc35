package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.sheets.SheetCharset;
import dev.smartbox.hub.base.sheets.Spreadsheet;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.RequestBody;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.base.web.TypedReply;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.util.List;

/** {@code /users/import}. */
public final class ImportRoutes {
    private final Importer importer;

    public ImportRoutes(Importer importer) {
        this.importer = importer;
    }

    public List<Route> routes() {
        return List.of(Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/users/import")
                .named(Topic.PEOPLE, "importUsers", "Add and update local people from a CSV or XLSX file")
                .note(
                        "The columns are `name` (or `first name` and `last name`), `card`, `employee number`,"
                                + " `valid from`, `valid until` and `groups`, in English or Polish. The reply comes when"
                                + " every card has been hashed. After a 409 or a failure, a part may be saved: send the file again.")
                .refuses(Status.CONFLICT_409)
                .with(ImportOptions.parameters())
                .fails(
                        Status.UNPROCESSABLE_CONTENT_422,
                        ImportResult.class,
                        "Some rows have problems, so nothing was changed.")
                .takes(RequestBody.file(Spreadsheet.MAX_BYTES, "At most 4 MiB and 10,000 rows."))
                .replies(ImportResult.class, "What was changed, or would be.", this::importFile));
    }

    private TypedReply<ImportResult> importFile(Call call, byte[] file) {
        ImportOptions options = ImportOptions.of(call);
        ImportResult result =
                importer.importNow(call.actor(), file, SheetCharset.of(call), options.preview(), options::accepts);
        return Reply.json(options.statusOf(result), result);
    }
}
