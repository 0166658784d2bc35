@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.people.PersonDates
@param Ui ui
@param PersonDates dates
@if(dates.from() != null)${ui.t("period.since", ui.words().start(dates.from()))}@endif
@if(dates.until() != null) ${ui.t("period.until", ui.words().end(dates.until()))}@endif
