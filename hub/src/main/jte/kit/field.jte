@import dev.smartbox.hub.panel.view.Form
@import dev.smartbox.hub.panel.view.Ui
@param Form form
@param String name
@param Object value = null
@param String type = "text"
@param String label = null
@param String hint = null
@param boolean required = true
@param String autocomplete = "off"
!{Ui ui = form.ui();}
<div class="field">
    <label class="form-label" for="${form.id(name)}">${label == null ? ui.t("field." + name) : label}</label>
    <input id="${form.id(name)}" class="form-control" name="${name}" type="${type}" required="${required}" autocomplete="${autocomplete}"
           value="${type.equals("password") ? null : form.value(name, value)}" aria-invalid="${String.valueOf(form.isAtFault(name))}"
           aria-describedby="${form.isAtFault(name) ? form.id("problem") : hint == null ? null : form.id(name + "-hint")}">
    @if(type.equals("password") && hint != null && form.hasLost(name) && !form.isAtFault(name))
        <div id="${form.id(name + "-hint")}" class="form-text text-danger">${ui.t("stale.secret-again")}</div>
    @elseif(hint != null)
        <div id="${form.id(name + "-hint")}" class="form-text">${hint}</div>
    @endif
</div>
