@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@template.kit.note(tone = Tone.BAD, content = @`${ui.t("rule.gone-warning")}`)
