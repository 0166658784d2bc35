@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import gg.jte.Content
@param Form form
@param String submit
@param Object edits = null
@param Content tools = null
@param Content content
!{Ui ui = form.ui();}
@if(ui.can(form.action()))
<form id="${form.action()}" class="fields" method="post" action="${ui.here().href()}">
    <input type="hidden" name="csrf" value="${ui.csrfToken()}">
    <input type="hidden" name="do" value="${form.action()}">
    @if(edits != null)<input type="hidden" name="${Form.STAMP}" value="${form.stamp(edits)}">@endif
    ${content}
    @if(form.isRefused())
        <div id="${form.id("problem")}" class="refused">@template.kit.note(tone = Tone.BAD, content = @`${ui.words().explain(ui.refusal())}@if(form.isStale())
            <p>${ui.t("stale.kept")} <a href="${ui.here().href()}" target="_blank">${ui.t("stale.compare")}</a></p>
        @endif`)</div>
    @endif
    <div class="submit"><button id="${form.id("submit")}" class="btn btn-primary">${ui.t(submit)}</button>${tools}</div>
</form>
@endif
