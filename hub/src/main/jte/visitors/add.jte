@import dev.smartbox.hub.panel.visitors.VisitorPages
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
@param VisitorPages.NewVisit model
!{Form form = ui.form("issue");}
@template.kit.layout(ui = ui, title = ui.t("visitor.issue"), trail = ui.t("section.VISITORS"), trailHref = Urls.VISITORS, content = @`
    <div class="box box-body narrow">
        @template.kit.form(form = form, submit = "visitor.issue", content = @`
            @template.kit.field(form = form, name = "name")
            @template.kit.picker(ui, model.kiosk())
            <div class="pair">
                @template.kit.field(form = form, name = "validFrom", type = "datetime-local", value = model.from(), hint = ui.words().zone().getId())
                @template.kit.field(form = form, name = "validUntil", type = "datetime-local", value = model.until())
            </div>
        `)
    </div>
`)
