@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.reports.AccessReport
@import dev.smartbox.hub.reports.TimeSpan
@import java.time.LocalDate
@param Ui ui
@param AccessReport report
@param LocalDate day
!{TimeSpan span = report.span();}
<div id="circumstances">
    @if(!span.isMoment() && span.from().isAfter(TimeSpan.day(day, ui.words().zone()).from()))
        @template.kit.note(tone = Tone.WARN, content = @`${ui.t("access.partly", span.from())}`)
    @endif
    @if(report.wasLockedDown())@template.kit.note(tone = Tone.INFO, content = @`${ui.t("access.locked")}`)@endif
    @if(report.wasClosedOn(day))@template.kit.note(tone = Tone.INFO, content = @`${ui.t("access.closed")}`)@endif
    @if(report.wasOutOfService())@template.kit.note(tone = Tone.INFO, content = @`${ui.t("access.out-of-service")}`)@endif
</div>
