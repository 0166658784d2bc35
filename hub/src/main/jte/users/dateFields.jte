@import dev.smartbox.hub.panel.people.DateFields
@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.people.PersonDates
@param Form form
@param PersonDates dates
!{Ui ui = form.ui();}
<div class="pair">
    @template.kit.field(form = form, name = "validFrom", type = "date", label = ui.t("dates.first"), value = DateFields.firstDay(ui, dates), required = false)
    @template.kit.field(form = form, name = "validUntil", type = "date", label = ui.t("dates.last"), value = DateFields.lastDay(ui, dates), required = false)
</div>
<div class="form-text m-0">${ui.t("dates.hint")}</div>
