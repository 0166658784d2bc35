@import dev.smartbox.hub.machines.Machine
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param Machine kiosk
@if(!kiosk.inService())
    —
@elseif(kiosk.versionsBehind() == 0)
    ${ui.t("kiosk.current")}
@else
    <span class="pill tone-warn">${ui.t("kiosk.behind", kiosk.versionsBehind())}</span>
@endif
