@import dev.smartbox.hub.people.PersonDates
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.protocol.wire.Role
@param Ui ui
@param Form model

@template.kit.layout(ui = ui, title = ui.t("user.add"), trail = ui.t("section.USERS"), trailHref = Urls.USERS,
        lead = ui.t("user.add-lead"), content = @`
    <div class="box box-body narrow">
        @template.kit.form(form = model, submit = "user.add", content = @`
            @template.users.fields(form = model)
            @template.users.dateFields(model, PersonDates.UNLIMITED)
            @template.users.roles(model, Role.EMPLOYEE)
        `)
    </div>
`)
