@import dev.smartbox.hub.events.Event
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param Event event
${ui.words().exactTime(event.at())}
@if(!event.clockTrusted())<small>${ui.t("event.untrusted", event.filedAt())}</small>@endif
@if(event.sentAfterRevocation())<small>${ui.t("late.event")}</small>@endif
