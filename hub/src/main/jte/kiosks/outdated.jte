@import dev.smartbox.hub.kiosks.Kiosk
@import dev.smartbox.hub.kiosks.OutdatedKiosks
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import java.util.List
@param Ui ui
@param List<OutdatedKiosks.Entry> outdated
@if(!outdated.isEmpty())
    <div id="outdated">
        @template.kit.note(tone = Tone.WARN, content = @`
            <strong>${ui.t("gap.title")}</strong>
            @for(OutdatedKiosks.Gap gap : OutdatedKiosks.Gap.values())
                !{List<Kiosk> kiosks = outdated.stream().filter(entry -> entry.gaps().contains(gap)).map(OutdatedKiosks.Entry::kiosk).toList();}
                @if(!kiosks.isEmpty())<p>${ui.t("gap-list." + gap)} @template.kiosks.names(ui, kiosks)</p>@endif
            @endfor
        `)
    </div>
@endif
