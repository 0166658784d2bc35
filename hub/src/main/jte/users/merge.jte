@import dev.smartbox.hub.panel.people.IdentityPages
@import dev.smartbox.hub.panel.view.Badge
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.people.Person
@param Ui ui
@param IdentityPages.Merge model
!{IdentityPages.MergePlan plan = model.plan();}
!{String name = ui.words().name(model.survivor().name());}
@template.kit.layout(ui = ui, title = ui.t("merge.title"), trail = name, trailHref = Urls.user(model.survivor().id()), lead = ui.t("merge.lead", name), content = @`
    <form class="box box-body fields" action="${ui.here().path()}">
        @template.kit.picker(ui, model.other())
        <div><button id="compare" class="btn btn-plain">${ui.t("merge.compare")}</button></div>
    </form>
    @if(plan != null)
        !{Person merged = plan.merged().person();}
        @if(merged.id().equals(model.survivor().id()))
            @template.kit.note(tone = Tone.INFO, content = @`${ui.t("refusal.merge_with_self")}`)
        @elseif(merged.isLocalAdmin() || model.survivor().isLocalAdmin())
            @template.kit.note(tone = Tone.INFO, content = @`${ui.t("refusal.local_admin_not_merged")}`)
        @else
            <div id="merge-plan" class="box box-body fields">
                <div class="pair">
                    @template.users.summary(ui, "merge.stays", plan.survivor())
                    @template.users.summary(ui, "merge.goes", plan.merged())
                </div>
                <dl class="facts">
                    <dt>${ui.t("merge.moves")}</dt>
                    <dd>${ui.t(plan.swipes().capped() ? "merge.counts-capped" : "merge.counts", plan.merged().cards().size(), plan.swipes().total())}</dd>
                    <dt>${ui.t("merge.rules")}</dt>
                    <dd>@for(var kiosk : plan.kiosks())@template.kit.link(ui = ui, href = Urls.kiosk(kiosk.id()), style = "chip", content = @`${kiosk.name()}`)@else—@endfor</dd>
                    <dt>${ui.t("merge.result")}</dt>
                    <dd><strong>${ui.words().name(plan.result().name())}</strong>, ${ui.t("role." + plan.result().role())} @template.kit.badge(ui, Badge.of(plan.result()))</dd>
                </dl>
                @template.kit.note(tone = Tone.WARN, content = @`${ui.t("merge.warning")}`)
                @template.kit.button(ui = ui, action = "merge", id = merged.id(), label = "merge.submit", style = "btn btn-risky",
                    confirm = IdentityPages.mergeWarning(ui, plan.survivor(), plan.merged()))
            </div>
        @endif
    @endif
`)
