@import dev.smartbox.hub.panel.view.Form
@param Form form
@template.kit.field(form = form, name = "validUntil", type = "datetime-local", label = form.ui().t("card.lend-until"), required = false,
    hint = form.ui().t("card.lend-hint"))
