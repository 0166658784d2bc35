@import dev.smartbox.hub.panel.kiosks.RuleDraft
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@import java.time.DayOfWeek
@param Ui ui
@param RuleDraft model
@for(int row = 0; row < model.spans().size(); row++)
    !{RuleDraft.Span span = model.spans().get(row);}
    <div class="span">
        <div class="days" role="group" aria-label="${ui.t("rule.days")}">
            @for(DayOfWeek day : DayOfWeek.values())
                <input id="days${row}-${day}" class="btn-check" type="checkbox" name="days${row}" value="${day}" checked="${span.days().contains(day)}">
                <label class="btn btn-plain" for="days${row}-${day}">${ui.t("day." + day)}</label>
            @endfor
        </div>
        <input class="form-control" type="time" name="from${row}" value="${span.from()}" aria-label="${ui.t("field.from")}">–
        <input class="form-control" type="time" name="to${row}" value="${span.to()}" aria-label="${ui.t("field.to")}">
        <button type="button" class="btn btn-plain" aria-label="${ui.t("common.remove")}" hx-post="${ui.here().href()}" hx-vals='{"do":"spans","removeSpan":"${row}"}' hx-target="#spans">@template.kit.icon(Icon.CROSS)</button>
    </div>
@endfor
