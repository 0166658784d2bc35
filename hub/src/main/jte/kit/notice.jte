@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@if(ui.notice().isPresent())
    @template.kit.note(tone = Tone.GOOD, content = @`${ui.notice().get()}`)
@endif
