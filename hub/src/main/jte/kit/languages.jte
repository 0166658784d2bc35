@import dev.smartbox.protocol.text.Language
@import dev.smartbox.hub.panel.view.Link
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
<nav class="languages" aria-label="${ui.t("nav.language")}">
    @for(Language language : Language.values())
        <a id="language-${language.tag()}" lang="${language.tag()}" aria-current="${String.valueOf(language == ui.words().language())}"
           href="${Link.to(Urls.LANGUAGE).with("to", language.tag()).with("next", ui.here().href()).href()}">${language.say("common.language")}</a>
    @endfor
</nav>
