@import dev.smartbox.hub.panel.people.QualificationSheetPages
@import dev.smartbox.hub.panel.view.Tone
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@import dev.smartbox.hub.sources.imports.FileJobs
@import dev.smartbox.hub.sources.imports.QualificationImport
@import java.util.List
@param Ui ui
@param QualificationSheetPages.Shown model
@template.kit.layout(ui = ui, title = ui.t("licences.title"), trail = ui.t("section.QUALIFICATIONS"), trailHref = Urls.QUALIFICATIONS, content = @`
    @if(model.job() instanceof FileJobs.Hashing hashing)
        @template.kit.hashing(ui, hashing)
    @elseif(model.preview() != null)
        !{QualificationImport preview = model.preview();}
        !{List<Integer> losing = preview.losingTime();}
        !{List<Integer> givenBack = preview.givenBack();}
        @if(!losing.isEmpty())
            @template.kit.note(tone = Tone.BAD, content = @`${ui.t("licences.losing", losing.size(), QualificationSheetPages.names(preview, losing))}`)
        @endif
        @if(!givenBack.isEmpty())
            @template.kit.note(tone = Tone.WARN, content = @`${ui.t("licences.given-back", givenBack.size(), QualificationSheetPages.names(preview, givenBack))}`)
        @endif
        @template.imports.preview(ui = ui, preview = preview.result(), rows = model.rows(), tag = preview.tag(), again = Urls.QUALIFICATION_SHEET,
            warning = losing.isEmpty() && givenBack.isEmpty() ? null : ui.t("licences.confirm", losing.size(), givenBack.size(), preview.result().problems().size()))
    @elseif(model.job() instanceof FileJobs.Done done)
        @template.kit.note(tone = Tone.GOOD, content = @`${ui.t("audit.imported", done.added(), done.updated(), done.skipped())}`)
        <div>@template.kit.linkButton(ui = ui, href = Urls.QUALIFICATIONS, label = "section.QUALIFICATIONS", style = "btn btn-primary")</div>
    @else
        @template.kit.note(tone = Tone.WARN, content = @`${ui.t("import.lost")}`)
        <div>@template.kit.linkButton(ui = ui, href = Urls.QUALIFICATION_SHEET, label = "import.again", style = "btn btn-primary")</div>
    @endif
`)
