@import dev.smartbox.hub.audit.AuditEntry
@import dev.smartbox.hub.db.Page
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import java.util.List
@param Ui ui
@param Page<AuditEntry> model
@template.kit.layout(ui = ui, title = ui.t("section.AUDIT"), lead = ui.t("audit.lead"), content = @`
    <div class="box">
        @template.kit.list(ui = ui, page = model,
                columns = List.of("column.time", "column.who", "column.action", "column.subject", "column.details"),
                empty = @`<p>${ui.t("audit.empty")}</p>`,
                rows = @`
            @for(AuditEntry entry : model.items())
                !{String href = Urls.subjectOf(entry);}
                <tr>
                    <td class="time">${ui.words().exactTime(entry.at())}</td>
                    <td>${entry.actor()}</td>
                    <td class="strong">${ui.words().term("action.", entry.action())}</td>
                    <td>@if(href == null)${entry.subject()}@else<a href="${href}">${ui.words().name(entry.subject())}</a>@endif</td>
                    <td class="detail">@template.kit.longText(ui.say(entry.description()))</td>
                </tr>
            @endfor
        `)
    </div>
`)
