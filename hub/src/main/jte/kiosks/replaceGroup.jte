@import dev.smartbox.hub.panel.kiosks.GroupReplacementPage
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.provisioning.plan.GroupKeys
@param Ui ui
@param GroupReplacementPage.Replacement model
!{String label = GroupKeys.label(model.group().id(), model.group().name());}
@template.kit.layout(ui = ui, title = ui.t("replace.title", label), trail = ui.t("section.KIOSKS"), trailHref = Urls.KIOSKS,
        lead = ui.t("replace.lead"), content = @`
    <div class="box box-body narrow">
        @if(model.usedBy().isEmpty())
            <p class="m-0">${ui.t("replace.unused")}</p>
        @else
            @template.kit.form(form = ui.form("replace"), submit = "replace.submit", content = @`
                <div>
                    <div class="form-label">${ui.t("replace.used-at", model.usedBy().size())}</div>
                    @for(String name : model.usedBy().stream().limit(30).toList())<span class="chip">${name}</span>@endfor
                    @if(model.usedBy().size() > 30)…@endif
                </div>
                @template.kit.picker(ui, model.next())
            `)
        @endif
    </div>
`)
