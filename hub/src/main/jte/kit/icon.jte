@import dev.smartbox.hub.panel.view.Icon
@param Icon icon
<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${icon.path()}"/></svg>
