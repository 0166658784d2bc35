@import dev.smartbox.hub.panel.view.Icon
@import gg.jte.Content
@param Icon icon
@param Content content
<div class="empty"><span class="disc tone-quiet">@template.kit.icon(icon)</span><div>${content}</div></div>
