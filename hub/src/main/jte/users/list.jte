@import dev.smartbox.hub.people.PersonOverview
@import dev.smartbox.hub.panel.view.Link
@import dev.smartbox.hub.base.db.Page
@import dev.smartbox.hub.panel.view.Badge
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.people.Person
@import java.util.List
@param Ui ui
@param Page<PersonOverview> model
@template.kit.layout(ui = ui, title = ui.t("section.USERS"), lead = ui.t("user.lead"), actions = @`
    @template.kit.linkButton(ui = ui, href = Link.to(Urls.PEOPLE_FILE).with("search", ui.here().get("search")).href(), id = "export", label = "event.export", icon = Icon.DOWNLOAD)
    @template.kit.linkButton(ui = ui, href = Urls.IMPORT, id = "import", label = "import.open")
    @template.kit.linkButton(ui = ui, href = Urls.USERS + "/new", id = "new", label = "user.add", icon = Icon.PLUS, style = "btn btn-primary")
`, content = @`
    <div class="box">
        @template.kit.list(ui = ui, page = model, columns = List.of("column.name", "column.number", "column.source", "column.role", "column.status"),
                empty = @`<p>${ui.t("list.no-match")}</p>`, rows = @`
            @for(PersonOverview overview : model.items())
                !{Person person = overview.person();}
                <tr>
                    <td>@template.kit.link(ui = ui, href = Urls.user(person.id()), style = "opens", content = @`${ui.words().name(person.name())}`)<small>${person.shownEmail()}</small></td>
                    <td class="number">${overview.number().value()}</td>
                    <td>@template.users.source(ui, overview)</td>
                    <td>${ui.t("role." + person.role())}</td>
                    <td>
                        @template.kit.badge(ui, Badge.of(person))
                        @if(person.identityInDoubt())<span class="pill tone-warn">${ui.t("doubt.title")}</span>@endif
                        @if(person.dates().until() != null)<small>${ui.t("period.until", ui.words().end(person.dates().until()))}</small>@endif
                    </td>
                </tr>
            @endfor
        `)
    </div>
`)
