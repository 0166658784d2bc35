@import dev.smartbox.hub.kiosks.KioskGroup
@import dev.smartbox.hub.panel.kiosks.KioskTable
@import dev.smartbox.hub.panel.view.Ui
@import java.util.List
@param Ui ui
@param String id
@param List<KioskGroup> groups
@param String chosen
<select id="${id}" class="form-select" name="kioskGroup" required aria-label="${ui.t("field.kioskGroup")}">
    @if(chosen.isEmpty())<option value="">${ui.t("kiosk-group.pick")}</option>@endif
    @for(KioskGroup group : groups)<option value="${group.id()}" selected="${chosen.equals(group.id())}">${group.name()}</option>@endfor
    <option value="${KioskTable.NO_GROUP}" selected="${chosen.equals(KioskTable.NO_GROUP)}">${ui.t("change.no-group")}</option>
</select>
