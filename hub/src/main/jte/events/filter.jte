@import dev.smartbox.hub.panel.page.Picker
@import dev.smartbox.hub.panel.view.Ui
@param Ui ui
@param Picker picker
<div>
    <div class="form-label">${ui.t("field." + picker.field().input())}</div>
    <details id="filter-${picker.field()}" class="drop" name="filter">
        <summary class="form-select">${picker.chosen().isEmpty() ? ui.t("event.any") : ui.words().name(picker.chosen().getFirst().name())}</summary>
        <div class="box">
            <label class="choice any">
                <input class="form-check-input" type="radio" name="${picker.field().input()}" value="" checked="${picker.chosen().isEmpty()}">
                <span>${ui.t("event.any")}</span>
            </label>
            @template.kit.picker(ui, picker)
        </div>
    </details>
</div>
