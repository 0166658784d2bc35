@import dev.smartbox.hub.db.Page
@import dev.smartbox.hub.mirror.MirrorUser
@import dev.smartbox.hub.panel.view.Ui
@import java.util.List
@param Ui ui
@param Page<MirrorUser> held
@param String mark
@template.kit.box(ui = ui, title = "held.title", flush = true,
        hint = "held.lead",
        content = @`
    @template.kit.list(ui = ui, page = held, columns = List.of("column.name", "column.number", "column.last-seen"), empty = @` `, tools = @`
        <form id="approve" class="actions" method="post" action="${ui.here().href()}">
            <input type="hidden" name="csrf" value="${ui.csrfToken()}">
            <input type="hidden" name="button" value="true">
            <input type="hidden" name="do" value="approve">
            <button id="approve-ticked" class="btn btn-plain" data-confirm="${ui.t("held.confirm-some")}">${ui.t("held.some")}</button>
            @if(ui.here().get("search").isEmpty())
                <button id="approve-all" class="btn btn-risky" name="all" value="${mark}"
                        data-confirm="${ui.t("held.confirm-all", held.total())}">${ui.t("held.all", held.total())}</button>
            @endif
        </form>
    `, rows = @`
        @for(MirrorUser user : held.items())
            <tr>
                <td><label class="option strong"><input class="form-check-input" type="checkbox" form="approve" name="userNumber" value="${user.userNumber()}">${ui.words().name(user.name())}</label></td>
                <td class="number">${user.userNumber()}</td>
                <td class="time">${ui.words().time(user.lastSeenAt())}</td>
            </tr>
        @endfor
    `)
`)
