@import dev.smartbox.hub.panel.kiosks.RuleDraft
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param RuleDraft model
@for(int row = 0; row < model.closures().size(); row++)
    !{RuleDraft.Dates dates = model.closures().get(row);}
    <div class="span">
        <input class="form-control" type="date" name="closedFrom" value="${dates.from()}" aria-label="${ui.t("field.from")}">–
        <input class="form-control" type="date" name="closedTo" value="${dates.to()}" aria-label="${ui.t("field.to")}">
        <button type="button" class="btn btn-plain" aria-label="${ui.t("common.remove")}" hx-post="${ui.here().href()}" hx-vals='{"do":"closures","removeClosure":"${row}"}' hx-target="#closures">@template.kit.icon(Icon.CROSS)</button>
    </div>
@endfor
