@import dev.smartbox.hub.panel.view.Ui
@import gg.jte.Content
@param Ui ui
@param String title
@param Content content
<!doctype html>
<html lang="${ui.words().language().tag()}">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="htmx-config" content='{"allowEval":false,"allowScriptTags":false,"includeIndicatorStyles":false,"historyEnabled":false,"disableInheritance":true}'>
    <title>${title} · SmartBox</title>
    <link rel="icon" href="${ui.renderer().asset("logo.svg")}">
    <link rel="stylesheet" href="${ui.renderer().asset("bootstrap.css")}">
    <link rel="stylesheet" href="${ui.renderer().asset("frame.css")}">
    <link rel="stylesheet" href="${ui.renderer().asset("parts.css")}">
    <script defer src="${ui.renderer().asset("htmx.js")}"></script>
    <script defer src="${ui.renderer().asset("panel.js")}"></script>
</head>
<body>
${content}
</body>
</html>
