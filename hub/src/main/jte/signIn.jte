@import dev.smartbox.hub.panel.signin.SignInPages
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.people.Person
@param Ui ui
@param SignInPages.SignIn model
!{Form form = ui.form("sign-in");}
@template.kit.door(ui = ui, title = ui.t("sign-in.title"), content = @`
    <h1>${ui.t("sign-in.title")}</h1>
    <p class="muted">${ui.t("sign-in.lead")}</p>
    @template.kit.notice(ui)
    @if(model.problem() != null)@template.kit.note(tone = Tone.BAD, content = @`${ui.t(model.problem())}`)@endif
    @if(model.keycloak() != null)
        <a id="keycloak" class="btn btn-plain w-100" href="${model.keycloak()}">@template.kit.icon(Icon.KEY)${ui.t("sign-in.keycloak")}</a>
        <div class="or">${ui.t("sign-in.or")}</div>
    @endif
    @template.kit.form(form = form, submit = "sign-in.submit", content = @`
        @template.kit.field(form = form, name = "email", value = Person.LOCAL_ADMIN.email(), autocomplete = "username")
        @template.kit.field(form = form, name = "password", type = "password", autocomplete = "current-password")
    `)
    <p class="form-text mt-3 mb-0">${ui.t("sign-in.forgotten")} <code class="text-nowrap">hub reset-password</code></p>
`)
