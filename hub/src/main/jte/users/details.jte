@import dev.smartbox.hub.people.PersonOverview
@import dev.smartbox.hub.base.web.Permission
@import dev.smartbox.hub.people.PersonDates
@import dev.smartbox.hub.people.directory.NameDirectory
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.people.Person
@import dev.smartbox.protocol.wire.Role
@import java.util.List
@param Ui ui
@param Person person
@param PersonOverview overview
@param List<NameDirectory.Entry> groups
!{Form form = ui.form("edit");}
!{PersonDates valid = overview.person().dates();}
@template.kit.box(ui = ui, title = "column.details", flush = true, content = @`
    <dl class="facts box-body">
        <dt>${ui.t("field.email")}</dt><dd>${person.shownEmail().isEmpty() ? "—" : person.shownEmail().value()}</dd>
        <dt>${ui.t("column.number")}</dt><dd class="number">${person.employeeNumber() == null ? "—" : overview.number().value()}</dd>
        <dt>${ui.t("column.source")}</dt><dd>@template.users.source(ui, overview)</dd>
        <dt>${ui.t("field.groups")}</dt>
        <dd>@for(var group : groups)@template.kit.link(ui = ui, href = Urls.members(group.id()), style = "chip", content = @`${ui.words().name(group.name())}`)@else—@endfor</dd>
        <dt>${ui.t("dates.title")}</dt>
        <dd id="validity">@if(valid.equals(PersonDates.UNLIMITED))${ui.t("dates.unlimited")}@else@template.users.validity(ui, valid)@endif</dd>
        <dt>${ui.t("field.role")}</dt>
        <dd>${ui.t("role." + person.role())}</dd>
    </dl>
    @if(!person.isLocalAdmin() && ui.may(Permission.PEOPLE_CHANGE))
        !{Form role = ui.form("role");}
        <details id="change-role" class="more" open="${role.isRefused()}">
            <summary>${ui.t("role.change")}</summary>
            @template.kit.form(form = role, submit = "common.save", edits = person.editable(), content = @`@template.users.roles(role, person.role())`)
        </details>
        !{Form dates = ui.form("dates");}
        <details id="change-dates" class="more" open="${dates.isRefused()}">
            <summary>${ui.t("dates.change")}</summary>
            @if(person.source().hasOwnNumbers())<p class="form-text">${ui.t("dates.beside-source")}</p>@endif
            @template.kit.form(form = dates, submit = "common.save", edits = person.editable(), content = @`@template.users.dateFields(dates, person.dates())`)
        </details>
    @endif
    @if(person.source() == Person.Source.MANUAL && !person.isLocalAdmin() && ui.can("edit"))
        <details class="more" open="${form.isRefused()}">
            <summary>${ui.t("common.edit")}</summary>
            @template.kit.form(form = form, submit = "common.save", edits = person.editable(), content = @`@template.users.fields(form, person)`)
        </details>
    @endif
`)
