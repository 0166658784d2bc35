@import dev.smartbox.hub.mirror.MirrorMember
@import dev.smartbox.hub.panel.sync.MirrorPages
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import java.util.List
@param Ui ui
@param MirrorPages.Members model
@template.ergoflow.frame(ui = ui, tab = Urls.MIRROR_GROUPS, content = @`
    <section class="box">
        <header><h2>${ui.t("group.members", model.groupNumber())}</h2></header>
        @template.kit.list(ui = ui, page = model.page(), empty = @`<p>${ui.t("group.empty")}</p>`,
                columns = List.of("column.name", "column.number", "column.status", "column.first-seen", "column.last-seen"),
                rows = @`
            @for(MirrorMember member : model.page().items())
                <tr>
                    <td class="strong">${ui.words().name(member.name())}</td>
                    <td class="number">${member.userNumber()}</td>
                    <td>
                        @if(member.deactivatedAt() == null)
                            <span class="pill tone-good">${ui.t("group.member")}</span>
                        @else
                            <span class="pill tone-quiet">${ui.t("group.left")}</span><small>${ui.words().time(member.deactivatedAt())}</small>
                        @endif
                    </td>
                    <td class="time">${ui.words().time(member.firstSeenAt())}</td>
                    <td class="time">${ui.words().time(member.lastSeenAt())}</td>
                </tr>
            @endfor
        `)
    </section>
`)
