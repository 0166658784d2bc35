@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.people.Person
@import dev.smartbox.hub.people.PersonOverview
@import dev.smartbox.provisioning.plan.RecordKey
@param Ui ui
@param PersonOverview overview
!{Person person = overview.person();}
@for(var source : overview.sourceNames().entrySet())
    @if(source.getKey().equals(RecordKey.ERGOFLOW))
        @template.kit.link(ui = ui, href = Urls.about(Urls.MIRROR_USERS, person.id()), style = "source pill tone-info", content = @`${source.getValue()}@if(ui.opens(Urls.MIRROR_USERS))@template.kit.icon(Icon.NEXT)@endif`)
    @else
        @template.kit.link(ui = ui, href = Urls.source(source.getKey()), style = "source pill tone-info", content = @`${source.getValue()}@if(ui.opens(Urls.SOURCES))@template.kit.icon(Icon.NEXT)@endif`)
    @endif
@else
    <span class="muted">${ui.say(overview.whyNoSource())}</span>
@endfor
