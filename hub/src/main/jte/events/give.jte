@import dev.smartbox.hub.panel.events.EventPages
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
@param EventPages.Gift model
!{Form form = ui.form("give");}
@template.kit.layout(ui = ui, title = ui.t("gift.title"), trail = ui.t("section.EVENTS"), trailHref = Urls.EVENTS,
        lead = ui.t("gift.lead", model.event().machineName(), ui.words().exactTime(model.event().at())), content = @`
    <div class="box box-body narrow">
        @template.kit.form(form = form, submit = "gift.submit", content = @`
            @template.kit.picker(ui, model.person())
            @template.kit.field(form = form, name = "label", required = false)
            @template.users.lentUntil(form)
        `)
    </div>
`)
