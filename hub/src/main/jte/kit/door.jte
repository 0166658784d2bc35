@import dev.smartbox.hub.panel.view.Ui
@import gg.jte.Content
@param Ui ui
@param String title
@param Content content
<%-- The frame of the pages that are seen before sign-in. --%>
@template.kit.document(ui = ui, title = title, content = @`
    <main class="door">
        <div class="brand"><img src="${ui.renderer().asset("logo.svg")}" alt="">SmartBox</div>
        <div class="box box-body">${content}</div>
        @template.kit.languages(ui)
    </main>
`)
