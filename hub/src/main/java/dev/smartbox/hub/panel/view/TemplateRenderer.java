package dev.smartbox.hub.panel.view;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** Runs the templates of {@code src/main/jte}, which the build compiles. They escape all that they are given. */
public final class TemplateRenderer {
    private final TemplateEngine engine = TemplateEngine.createPrecompiled(ContentType.Html);
    private final PanelAssets assets;

    private final PageMap map;

    public TemplateRenderer(PanelAssets assets, PageMap map) {
        this.map = map;
        this.assets = assets;
    }

    public String asset(String name) {
        return assets.href(name);
    }

    PageMap map() {
        return map;
    }

    String render(String template, Ui ui, Object model) {
        StringOutput output = new StringOutput();
        engine.render(
                template + ".jte", Map.of("ui", ui, "model", ui.call().viewer().sees(model)), output);
        return map.withoutClosedLinks(ui.call(), output.toString());
    }
}
