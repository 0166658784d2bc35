@import dev.smartbox.hub.panel.view.Ui
@import gg.jte.Content
@import java.util.List
@param Ui ui
@param List<String> columns
@param Content rows
<div class="table-responsive">
    <table class="table">
        <thead><tr>@for(String column : columns)<th scope="col"><span class="${column.equals("column.actions") ? "visually-hidden" : null}">${ui.t(column)}</span></th>@endfor</tr></thead>
        <tbody>${rows}</tbody>
    </table>
</div>
