@import dev.smartbox.hub.kiosks.Lockdowns
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.web.Permission
@param Ui ui
!{Lockdowns.Switches on = ui.lockdown();}
@if(on.any())
    <div id="lockdown-banner" class="lockdown" role="alert">
        @template.kit.icon(Icon.LOCK)
        <strong>
            @if(on.site())${ui.t("lockdown.banner-site")}@else${ui.t("lockdown.banner")}@endif
            @if(on.groups() > 0)${ui.t("lockdown.banner-groups", on.groups())}@endif
            @if(on.kiosks() > 0)${ui.t("lockdown.banner-kiosks", on.kiosks())}@endif
        </strong>
        @if(ui.may(Permission.KIOSKS_READ))<a href="${Urls.LOCKDOWN}">${ui.t("lockdown.details")}</a>@endif
    </div>
@endif
