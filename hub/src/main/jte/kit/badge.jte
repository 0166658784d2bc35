@import dev.smartbox.hub.panel.view.Badge
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param Badge badge
<span class="pill ${badge.tone().css()}">${ui.t(badge.key())}</span>
