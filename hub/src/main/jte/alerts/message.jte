@import dev.smartbox.hub.panel.alerts.ShownAlert
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param ShownAlert shown
@if(shown.person() == null)
    <a href="${shown.href()}">${ui.say(shown.alert().message())}</a>
@else
    <a class="chip" href="${shown.href()}">${ui.words().name(shown.person())}</a>${ui.say(shown.alert().message())}
@endif
