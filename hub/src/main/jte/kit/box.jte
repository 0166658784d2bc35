@import dev.smartbox.hub.panel.view.Ui
@import gg.jte.Content
@param Ui ui
@param String title
@param String hint = null
@param Content actions = null
@param boolean flush = false
@param Content content
<section class="box">
    <header>
        <div>
            <h2>${ui.t(title)}</h2>
            @if(hint != null)<p>${ui.t(hint)}</p>@endif
        </div>
        @if(actions != null)<div class="actions">${actions}</div>@endif
    </header>
    <div class="${flush ? null : "box-body"}">${content}</div>
</section>
