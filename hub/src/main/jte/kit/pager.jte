@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Pager
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param Pager pager
!{long current = pager.page().page();}
<nav class="pager" aria-label="${ui.t("list.pages")}">
    <span class="range">${ui.t(pager.page().capped() ? "list.range-capped" : "list.range", pager.firstRow(), pager.lastRow(), pager.page().total())}</span>
    @if(pager.page().total() > Pager.SIZES.getFirst())
        <span class="sizes">
            ${ui.t("list.per-page")}
            @for(int size : Pager.SIZES)
                <a href="${pager.href(1, size)}" aria-current="${String.valueOf(size == pager.page().perPage())}">${size}</a>
            @endfor
        </span>
    @endif
    @if(pager.lastPage() > 1)
        <span class="pages">
            @if(current > 1)<a rel="prev" href="${pager.href(current - 1)}" aria-label="${ui.t("list.previous")}">@template.kit.icon(Icon.BACK)</a>@endif
            @for(long number : pager.numbers())
                @if(number > 1 && !pager.numbers().contains(number - 1))<span>…</span>@endif
                <a href="${pager.href(number)}" aria-current="${number == current ? "page" : null}">${number}</a>
            @endfor
            @if(current < pager.lastPage())<a rel="next" href="${pager.href(current + 1)}" aria-label="${ui.t("list.next")}">@template.kit.icon(Icon.NEXT)</a>@endif
        </span>
    @endif
</nav>
