@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param String id
@param String text
@param String style = "command"
<div class="secret ${style}">
    <code id="${id}">${text}</code>
    <button type="button" class="btn btn-plain btn-sm" data-copy="${id}" data-copied="${ui.t("common.copied")}">${ui.t("common.copy")}</button>
</div>
