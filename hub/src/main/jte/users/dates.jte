@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.people.Period
@param Ui ui
@param Period period
${period.until() == null ? ui.t("period.since", period.since()) : ui.t("period.between", period.since(), period.until())}
