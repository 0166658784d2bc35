@import dev.smartbox.hub.panel.view.Tone
@import gg.jte.Content
@param Tone tone
@param Content content
<div class="note ${tone.css()}" role="${tone == Tone.BAD ? "alert" : "status"}">@template.kit.icon(tone.icon())<div>${content}</div></div>
