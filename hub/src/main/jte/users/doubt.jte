@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.people.Person
@param Ui ui
@param Person person
@template.kit.note(tone = Tone.WARN, content = @`
    <strong>${ui.t("doubt.title")}</strong>
    <p>${ui.t("doubt.lead", person.doubtedName(), person.name())}</p>
    <div class="actions mt-2">
        @template.kit.button(ui = ui, action = "same-person", label = "doubt.yes")
        @template.kit.button(ui = ui, action = "other-person", label = "doubt.no", style = "btn btn-risky",
                confirm = ui.t("doubt.confirm"))
    </div>
`)
