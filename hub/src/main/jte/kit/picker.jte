@import dev.smartbox.hub.panel.page.Picker
@import dev.smartbox.hub.panel.view.Icon
@import dev.smartbox.hub.panel.view.Ui
@import dev.smartbox.hub.panel.view.Urls
@param Ui ui
@param Picker picker
!{String field = picker.field().name();}
<fieldset class="picker">
    <legend class="form-label">${ui.t("field." + picker.field().input())}</legend>
    <div class="search">
        @template.kit.icon(Icon.SEARCH)
        <%-- It belongs to no form: Enter here must not submit, and the words typed are no part of the answer. --%>
        <input id="find-${field}" class="form-control" type="search" name="find${field}" form="none" autocomplete="off"
               placeholder="${ui.t("list.search")}" aria-label="${ui.t("list.search")}"
               hx-post="${Urls.PICKER}" hx-trigger="input changed delay:200ms" hx-sync="this:queue last" hx-target="#choices-${field}"
               hx-vals='{"do":"find","field":"${field}","csrf":"${ui.csrfToken()}"}'>
    </div>
    <div id="choices-${field}" class="choices">@template.kit.choices(ui, picker)</div>
</fieldset>
