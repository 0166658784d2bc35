@import dev.smartbox.hub.kiosks.Kiosk
@import dev.smartbox.hub.panel.kiosks.KioskPages
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Link
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
@param KioskPages.KioskDetails model
!{Kiosk kiosk = model.kiosk();}
!{Form form = ui.form("rename");}
@template.kit.layout(ui = ui, title = kiosk.name(), trail = ui.t("section.KIOSKS"), trailHref = Urls.KIOSKS, actions = @`
    @template.kit.button(ui = ui, action = "replace", label = kiosk.inService() ? "kiosk.replace" : "kiosk.new-code",
            confirm = kiosk.inService() ? ui.t("kiosk.confirm-replace") : null)
    @if(!kiosk.revoked())
        @template.kit.button(ui = ui, action = "revoke", label = "kiosk.revoke", style = "btn btn-risky",
                confirm = ui.t("kiosk.confirm-revoke", kiosk.name()))
    @endif
`, content = @`
    @if(model.groupsGone())@template.kiosks.groupsGone(ui)@endif
    <div class="columns">
        <div>
            @template.kiosks.health(ui, kiosk)
            @template.events.recent(ui = ui, swipes = model.swipes(), all = Link.to(Urls.EVENTS).with("machineId", kiosk.id()).href(), atKiosk = true)
        </div>
        <div>
            @template.kiosks.summary(ui, model)
            <div class="box box-body">
                @template.kit.form(form = form, submit = "kiosk.rename", edits = kiosk.editable(), content = @`@template.kit.field(form = form, name = "kioskName", value = kiosk.name())`)
            </div>
        </div>
    </div>
`)
