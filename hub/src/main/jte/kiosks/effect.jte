@import dev.smartbox.hub.panel.kiosks.RulePage
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param RulePage.Effect model
@template.kiosks.groupsGone(ui, model.groupsGone())
@if(model.neverOpen())@template.kit.note(tone = Tone.WARN, content = @`${ui.t("rule.no-hours")}`)@endif
@template.kit.note(tone = model.people() == 0 ? Tone.WARN : Tone.INFO, content = @`<strong>${ui.t("rule.admits", model.people())}</strong>`)
