@import dev.smartbox.hub.people.PersonDates
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.protocol.wire.Role
@param Ui ui
@param Form model
!{boolean admin = model.value("role", Role.EMPLOYEE).equals(Role.ADMIN.name());}
@template.kit.layout(ui = ui, title = ui.t("user.add"), trail = ui.t("section.USERS"), trailHref = Urls.USERS,
        lead = ui.t("user.add-lead"), content = @`
    <div class="box box-body narrow">
        @template.kit.form(form = model, submit = "user.add", content = @`
            @template.users.fields(form = model)
            @template.users.dateFields(model, PersonDates.UNLIMITED)
            <fieldset>
                <legend class="form-label">${ui.t("field.role")}</legend>
                @template.kit.option(name = "role", value = "EMPLOYEE", checked = !admin, label = ui.t("role.EMPLOYEE"))
                @template.kit.option(name = "role", value = "ADMIN", checked = admin, label = ui.t("role.ADMIN"))
            </fieldset>
        `)
    </div>
`)
