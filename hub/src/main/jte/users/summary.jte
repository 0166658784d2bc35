@import dev.smartbox.hub.panel.view.Badge
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.people.People
@import dev.smartbox.hub.people.Period
@import dev.smartbox.hub.people.Person
@import dev.smartbox.hub.people.PersonDates
@import dev.smartbox.hub.panel.people.CardNames
@param Ui ui
@param String title
@param People.Details details
!{Person person = details.overview().person();}
<div class="person-summary">
    <div class="form-label">${ui.t(title)}</div>
    <p>@template.kit.link(ui = ui, href = Urls.user(person.id()), style = "strong", content = @`${ui.words().name(person.name())}`) @template.kit.badge(ui, Badge.of(person))</p>
    <dl class="facts">
        <dt>${ui.t("column.number")}</dt><dd>${person.employeeNumber() == null ? "—" : details.overview().number().value()}</dd>
        <dt>${ui.t("card.title")}</dt>
        <dd>
            @for(Period period : details.periods(Period.Kind.CARD))
                <div>${new CardNames(ui, details).of(period)} <small class="muted">@template.users.dates(ui, period)</small></div>
            @else
                —
            @endfor
        </dd>
        <dt>${ui.t("field.groups")}</dt>
        <dd>@for(String group : details.lastGroups())<span class="chip">${ui.words().name(group)}</span>@else—@endfor</dd>
        @if(!person.dates().equals(PersonDates.UNLIMITED))
            <dt>${ui.t("dates.title")}</dt><dd>@template.users.validity(ui, person.dates())</dd>
        @endif
        <dt>${ui.t("field.role")}</dt><dd>${ui.t("role." + person.role())}</dd>
        <dt>${ui.t("column.source")}</dt><dd>@template.users.source(ui, details.overview())</dd>
    </dl>
</div>
