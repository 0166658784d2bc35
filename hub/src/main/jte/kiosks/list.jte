@import dev.smartbox.hub.kiosks.KioskFleet
@import dev.smartbox.hub.kiosks.Kiosk
@import dev.smartbox.hub.kiosks.MaintenancePin
@import dev.smartbox.hub.panel.kiosks.KioskPages
@import dev.smartbox.hub.panel.view.Badge
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.protocol.rule.Rule
@import java.util.List
@param Ui ui
@param KioskPages.KioskList model
!{Form add = ui.form("add");}
!{Form pin = ui.form("pin");}
@template.kit.layout(ui = ui, title = ui.t("section.KIOSKS"), lead = ui.t("kiosk.lead"), actions = @`
    <a class="btn btn-primary" href="#add-kioskName">@template.kit.icon(Icon.PLUS)${ui.t("kiosk.add")}</a>
`, content = @`
    <div class="box">
        @template.kit.list(ui = ui, page = model.page(), refresh = "every 10s",
                columns = List.of("column.kiosk", "column.status", "column.contact", "column.cache", "column.rule", "column.version"),
                empty = @`<p>${ui.t("kiosk.empty")}</p>`, rows = @`
            @for(Kiosk kiosk : model.page().items())
                <tr>
                    <td><a class="opens" href="${Urls.kiosk(kiosk.id())}">${kiosk.name()}</a></td>
                    <td>
                        @template.kit.badge(ui, Badge.of(kiosk))
                        @if(KioskFleet.isAiling(kiosk))<span class="pill tone-warn">${ui.t("kiosk.ailing")}</span>@endif
                    </td>
                    <td class="time">${ui.words().ago(kiosk.lastSeenAt())}</td>
                    <td>@template.kiosks.cache(ui, kiosk)</td>
                    <td>
                        @if(model.groupsGone().contains(kiosk))
                            <span class="pill tone-bad">${ui.t("rule.gone")}</span>
                        @else
                            ${ui.t(kiosk.rule().equals(Rule.OPEN) ? "rule.open" : "rule.limited")}
                        @endif
                    </td>
                    <td class="number">${kiosk.report() == null ? "—" : kiosk.report().version()}</td>
                </tr>
            @endfor
        `)
    </div>
    <div class="columns even">
        @template.kit.box(ui = ui, title = "kiosk.add", hint = "kiosk.add-hint", content = @`
            @template.kit.form(form = add, submit = "kiosk.add", content = @`@template.kit.field(form = add, name = "kioskName")`)
        `)
        @template.kit.box(ui = ui, title = "pin.title", hint = "pin.lead", actions = @`
            <span class="pill ${model.pinSet() ? "tone-good" : "tone-quiet"}">${ui.t(model.pinSet() ? "pin.set" : "pin.unset")}</span>
            @if(model.pinSet())
                @template.kit.button(ui = ui, action = "clear-pin", label = "common.remove", style = "btn btn-risky btn-sm",
                        confirm = ui.t("pin.confirm"))
            @endif
        `, content = @`
            @template.kit.form(form = pin, submit = "pin.submit", content = @`
                @template.kit.field(form = pin, name = "pin", type = "password", autocomplete = "new-password",
                        label = ui.t("pin.label", MaintenancePin.MIN_DIGITS, MaintenancePin.MAX_DIGITS))
            `)
        `)
    </div>
`)
