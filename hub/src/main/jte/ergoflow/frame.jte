@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import gg.jte.Content
@param Ui ui
@param String tab
@param Content content
@template.kit.layout(ui = ui, title = "ErgoFlow", trail = ui.t("ergoflow.trail"), content = @`
    <nav class="tabs" aria-label="ErgoFlow">
        <a href="${Urls.ERGOFLOW}" aria-current="${tab.equals(Urls.ERGOFLOW) ? "page" : null}">${ui.t("ergoflow.sync")}</a>
        <a href="${Urls.MIRROR_USERS}" aria-current="${tab.equals(Urls.MIRROR_USERS) ? "page" : null}">${ui.t("ergoflow.users")}</a>
        <a href="${Urls.MIRROR_GROUPS}" aria-current="${tab.equals(Urls.MIRROR_GROUPS) ? "page" : null}">${ui.t("ergoflow.groups")}</a>
        <a href="${Urls.HISTORY}" aria-current="${tab.equals(Urls.HISTORY) ? "page" : null}">${ui.t("ergoflow.history")}</a>
    </nav>
    ${content}
`)
