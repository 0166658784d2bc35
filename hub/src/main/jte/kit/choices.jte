@import dev.smartbox.hub.people.directory.NameDirectory
@import dev.smartbox.hub.panel.page.Picker
@import dev.smartbox.hub.panel.view.Ui
@import java.util.List
@param Ui ui
@param Picker model
@for(var entries : List.of(model.chosen(), model.offered()))
    @for(NameDirectory.Entry entry : entries)
        <label class="choice">
            <input class="form-check-input" type="${model.field().takesMany() ? "checkbox" : "radio"}" name="${model.field().input()}"
                   value="${entry.id()}" checked="${model.chosen().contains(entry)}">
            <span>
                ${ui.words().name(entry.name())}
                @if(model.hints().containsKey(entry.id()))<span class="d-block form-text mt-0">${model.hints().get(entry.id()).line(ui)}</span>@endif
            </span>
            @if(entry.gone())<span class="pill tone-warn">${ui.t("gone." + model.field().kind())}</span>@endif
            @if(!entry.note().equals(entry.name()))<small>${entry.note()}</small>@endif
        </label>
    @endfor
@endfor
@if(model.more())
    <p>${ui.t("picker.more")}</p>
@elseif(model.offered().isEmpty() && model.chosen().isEmpty())
    <p>${ui.t("picker.none")}</p>
@endif
