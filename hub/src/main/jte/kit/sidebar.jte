@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Section
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
<aside class="sidebar">
    <a class="brand" href="${Urls.HOME}"><img src="${ui.renderer().asset("logo.svg")}" alt="">SmartBox</a>
    <button id="menu" type="button" aria-expanded="false">${ui.t("nav.menu")}</button>
    <nav class="sections" aria-label="${ui.t("nav.main")}">
        @for(Section section : ui.sections())
            @if(section == Section.USERS)<span class="group">${ui.t("nav.system")}</span>@endif
            <a href="${section.href()}" aria-current="${section.holds(ui.here()) ? "page" : null}">@template.kit.icon(section.icon())${ui.t("section." + section)}</a>
        @endfor
    </nav>
    <div class="who">
        @template.kit.languages(ui)
        <a id="account" href="${Urls.ACCOUNT}">@template.kit.icon(Icon.KEY)<span>${ui.actor().label()}</span></a>
        @template.kit.button(ui = ui, action = "sign-out", label = "nav.sign-out", icon = Icon.SIGN_OUT, style = "", href = Urls.ACCOUNT)
    </div>
</aside>
