@import dev.smartbox.hub.kiosks.Kiosk
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param Kiosk kiosk
@if(!kiosk.inService())
    —
@elseif(kiosk.versionsBehind() == 0 && !kiosk.settingsApplied())
    <span class="pill tone-warn">${ui.t("kiosk.settings-pending")}</span>
@elseif(kiosk.versionsBehind() == 0)
    ${ui.t("kiosk.current")}
@else
    <span class="pill tone-warn">${ui.t("kiosk.behind", kiosk.versionsBehind())}</span>
@endif
