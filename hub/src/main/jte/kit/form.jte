@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import gg.jte.Content
@param Form form
@param String submit
@param Content content
!{Ui ui = form.ui();}
<form id="${form.action()}" class="fields" method="post" action="${ui.here().href()}">
    <input type="hidden" name="csrf" value="${ui.csrfToken()}">
    <input type="hidden" name="do" value="${form.action()}">
    ${content}
    @if(form.isRefused())
        <div id="${form.id("problem")}" class="refused">@template.kit.note(tone = Tone.BAD, content = @`${ui.words().explain(ui.refusal())}`)</div>
    @endif
    <div class="submit"><button id="${form.id("submit")}" class="btn btn-primary">${ui.t(submit)}</button></div>
</form>
