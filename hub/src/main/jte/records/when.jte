@import dev.smartbox.hub.events.ApplicationRecord
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param ApplicationRecord record
<td class="time">
    ${ui.words().exactTime(record.at())}
    @if(!record.clockTrusted())<small>${ui.t("event.untrusted", record.filedAt())}</small>@endif
</td>
