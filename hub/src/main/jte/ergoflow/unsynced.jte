@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
<p>${ui.t("mirror.empty")}</p>
<a class="btn btn-plain" href="${Urls.ERGOFLOW}">${ui.t("mirror.go")}</a>
