package dev.smartbox.hub.panel.reports;

import dev.smartbox.hub.audit.AuditCsv;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.PanelServices;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.web.CsvDownload;
import dev.smartbox.hub.web.DayRange;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Reply;
import java.util.List;

/** The audit list, and its export. */
public final class AuditPages {
    private final PanelServices hub;

    public AuditPages(PanelServices hub) {
        this.hub = hub;
    }

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(
                        Permission.AUDIT_READ,
                        Urls.AUDIT,
                        ui -> ui.show(
                                "audit", hub.audit().list(days(ui), ui.call().paging()))),
                PanelPage.at(Permission.AUDIT_READ, Urls.AUDIT + "/export", this::export));
    }

    private Reply export(Ui ui) {
        return new AuditCsv(
                        new CsvDownload(CsvDownload.Dialect.EXCEL, hub.site().zone()),
                        ui.words().language(),
                        word -> ui.words().term("action.", ui.words().term("csv.", word)))
                .of(hub.audit().all(days(ui), ui.call().paging().search()));
    }

    private DayRange days(Ui ui) {
        return DayRange.of(ui.call(), hub.site().zone());
    }
}
