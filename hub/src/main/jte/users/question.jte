@import dev.smartbox.hub.panel.people.IdentityPages
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.people.Identities
@import dev.smartbox.hub.people.IdentityQuestion
@param Ui ui
@param Identities.Comparison pair
@param boolean tickable = false
!{IdentityQuestion question = pair.question();}
<section class="box question">
    <header>
        <div>
            <h2>
                <label class="option">
                    @if(tickable)<input class="form-check-input" type="checkbox" form="answers" name="id" value="${question.id()}">@endif
                    ${ui.t("doubt.title")}
                </label>
            </h2>
            <p>${ui.t("question." + question.kind(), question.askedAt())}</p>
        </div>
    </header>
    <div class="box-body fields">
        <div class="pair">
            @template.users.summary(ui, "question.earlier", pair.earlier())
            @template.users.summary(ui, "question.later", pair.later())
        </div>
        @if(pair.later().person().stopped() || pair.earlier().person().stopped())
            @template.kit.note(tone = Tone.WARN, content = @`${ui.t("question.stopped")}`)
        @endif
        <div class="actions">
            @template.kit.button(ui = ui, action = "same-person", id = question.id(), label = "doubt.yes",
                confirm = IdentityPages.mergeWarning(ui, pair.earlier(), pair.later()))
            @template.kit.button(ui = ui, action = "other-person", id = question.id(), label = "doubt.no", confirm = ui.t("question.confirm-no"))
        </div>
    </div>
</section>
