@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param String label
@param String id
@param String text
<div><div class="form-label">${ui.t(label)}</div>@template.kit.secret(ui = ui, id = id, text = text)</div>
