@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param String label
@param long value
@param Tone tone = Tone.QUIET
<div class="tally ${value > 0 ? tone.css() : null}"><strong>${ui.words().number(value)}</strong>${ui.t(label)}</div>
