package org.cierzo.report.document;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.cierzo.core.text.Text;

/** Writes one page that needs no other file and runs no script. */
final class HtmlReport {

    private static final String HEAD = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <style>
        body { font: 15px/1.5 system-ui, sans-serif; color: #26303a; max-width: 930px; margin: 2em auto; padding: 0 1em }
        h1 { font-size: 1.9em; margin-bottom: .2em; overflow-wrap: anywhere }
        h2 { font-size: 1.25em; color: #0072b2; border-bottom: 2px solid; margin-top: 1.8em; break-after: avoid }
        .warning { border-left: 4px solid #d55e00; background: #fdf3ea; padding: .5em .8em }
        figure { display: inline-block; vertical-align: top; max-width: 100%; margin: .5em 0; break-inside: avoid }
        figcaption, caption { font-weight: 600; text-align: left; padding: .3em 0 }
        img { max-width: 100%; height: auto; display: block }
        .table { overflow-x: auto; margin: .8em 0 }
        table { border-collapse: collapse; font-size: .92em; min-width: 50% }
        th, td { padding: .25em .7em; border-bottom: 1px solid #d5dadf; text-align: left; vertical-align: top }
        th { background: #eef1f3 }
        .number { text-align: right; font-variant-numeric: tabular-nums }
        </style>
        """;

    private static final int LONGEST_OPEN_TABLE = 300;

    private final StringBuilder html = new StringBuilder(HEAD);

    private HtmlReport() {}

    static byte[] of(Report report) {
        HtmlReport page = new HtmlReport();
        page.element("title", "", report.title());
        page.html.append("</head>\n<body>\n");
        page.element("h1", "", report.title());
        for (Report.Section section : report.sections()) {
            page.element("h2", "", section.heading());
            section.parts().forEach(part -> page.add(part, section.heading()));
        }
        return page.html.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private void add(Report.Part part, String heading) {
        if (part instanceof Report.Paragraph paragraph) {
            element("p", paragraph.warning() ? "warning" : "", paragraph.text());
        } else if (part instanceof Report.Figure figure) {
            html.append("<figure style=\"width: ").append(figure.widthPx()).append("px\">");
            caption("figcaption", figure.title(), heading);
            byte[] svg = figure.picture().svg(figure.widthPx(), figure.heightPx());
            html.append("<img alt=\"" + escaped(figure.title()) + "\" src=\"data:image/svg+xml;base64,");
            html.append(Base64.getEncoder().encodeToString(svg)).append("\"></figure>\n");
        } else if (part instanceof Sheet sheet) {
            boolean folded = sheet.body().size() > LONGEST_OPEN_TABLE;
            if (folded) {
                html.append("<details>");
                String rows = Text.count(sheet.body().size(), "row");
                element("summary", "", sheet.title() + ": " + rows);
            }
            addTable(sheet, folded ? sheet.title() : heading);
            html.append(folded ? "</details>\n" : "");
        }
    }

    private void addTable(Sheet sheet, String heading) {
        html.append("<div class=\"table\"><table>");
        caption("caption", sheet.title(), heading);
        String[] styles = new String[sheet.columns().size()];
        Arrays.setAll(styles, column -> sheet.isNumeric(column) ? "number" : "");
        html.append("<thead>");
        addRow(sheet.rows().get(0), "th", styles);
        html.append("</thead>");
        sheet.body().forEach(row -> addRow(row, "td", styles));
        html.append("</table></div>\n");
    }

    private void addRow(List<Sheet.Cell> row, String tag, String[] styles) {
        html.append("<tr>");
        for (int column = 0; column < row.size(); column++) {
            element(tag, styles[column], row.get(column).text());
        }
        html.append("</tr>\n");
    }

    private void caption(String tag, String title, String heading) {
        if (!title.equals(heading)) {
            element(tag, "", title);
        }
    }

    private void element(String tag, String style, String text) {
        String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
        html.append("<" + tag + attribute + ">" + escaped(text) + "</" + tag + ">");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
