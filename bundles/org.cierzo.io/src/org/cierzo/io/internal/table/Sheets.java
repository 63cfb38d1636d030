package org.cierzo.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.Archive;
import org.cierzo.io.internal.XmlElement;

/** Turns the visible sheets of an .xlsx workbook into text, a line for each row, so that the rules for CSV hold for them. */
public final class Sheets {
    private static final int MOST_CHARS = 128 << 20;
    private static final int LAST_ROW = 1 << 20;
    private static final int LAST_COLUMN = 1 << 14;
    private static final double DAY_S = 86_400;

    /** How a cell's number is shown, where that changes its meaning. */
    private enum Look {
        NUMBER,
        PERCENT,
        DATE
    }

    private final Path file;
    private final List<String> strings = new ArrayList<>();
    private final List<Look> looks = new ArrayList<>();
    private LocalDateTime epoch = LocalDateTime.of(1899, 12, 30, 0, 0);
    private int chars;

    private Sheets(Path file) {
        this.file = file;
    }

    /** Those that are not empty. */
    public static List<TableText> read(Path file) throws IOException {
        try (Archive archive = new Archive(file, "an .xlsx workbook without a password")) {
            return new Sheets(file).read(archive);
        }
    }

    private List<TableText> read(Archive archive) {
        XmlElement book = archive.xml("xl/workbook.xml", any -> false)
                .orElseThrow(() -> new InputException(file, "this is not an .xlsx workbook"));
        if (book.child("workbookPr")
                .filter(settings -> settings.attribute("date1904").matches("1|true"))
                .isPresent()) {
            epoch = LocalDateTime.of(1904, 1, 1, 0, 0);
        }
        archive.xml(
                "xl/sharedStrings.xml",
                element -> element.name().equals("si") && strings.add(counted(richText(element))));
        archive.xml("xl/styles.xml", any -> false).ifPresent(this::readLooks);
        Map<String, String> parts = new HashMap<>();
        archive.xml("xl/_rels/workbook.xml.rels", any -> false)
                .ifPresent(links -> links.children()
                        .forEach(link -> parts.put(
                                link.attribute("Id"),
                                "xl/" + link.attribute("Target").replaceFirst("^/?xl/", ""))));
        Map<String, String> texts = new LinkedHashMap<>();
        for (XmlElement sheet : book.all("sheet")) {
            if (sheet.attribute("state").matches("|visible")) {
                texts.put(sheet.attribute("name"), text(archive, parts.getOrDefault(sheet.attribute("id"), "")));
            }
        }
        texts.values().removeIf(String::isBlank);
        return Lists.map(texts.keySet(), name -> {
            Path shown = file.resolveSibling(file.getFileName() + ", sheet " + name.replaceAll("[^\\w .()-]", "_"));
            return texts.size() == 1
                    ? TableText.of(file, SafeFiles.stem(file), texts.get(name))
                    : TableText.of(shown, name, texts.get(name));
        });
    }

    private void readLooks(XmlElement styles) {
        Map<String, String> codes = new HashMap<>();
        styles.child("numFmts")
                .ifPresent(formats -> formats.children()
                        .forEach(format -> codes.put(
                                format.attribute("numFmtId"),
                                format.attribute("formatCode").replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].", ""))));
        for (XmlElement style :
                styles.child("cellXfs").map(XmlElement::children).orElse(List.of())) {
            // The numbers are those of the formats that are built in (ECMA-376, 18.8.30).
            String id = style.attribute("numFmtId");
            String code =
                    codes.getOrDefault(id, id.matches("9|10") ? "%" : id.matches("1[4-9]|2[0-2]|4[5-7]") ? "d" : "");
            looks.add(code.contains("%") ? Look.PERCENT : code.matches("(?is).*[dyhm].*") ? Look.DATE : Look.NUMBER);
        }
    }

    private String text(Archive archive, String part) {
        StringBuilder text = new StringBuilder();
        int[] line = {0};
        archive.xml(part, row -> {
                    if (!row.name().equals("row")) {
                        return false;
                    }
                    int number = row.attribute("r").isEmpty() ? line[0] + 1 : (int) row.number("r");
                    if (number <= line[0] || number > LAST_ROW) {
                        throw new InputException(file, "the rows of a sheet are out of order");
                    }
                    text.append("\n".repeat(number - line[0] - 1))
                            .append(counted(line(row)))
                            .append('\n');
                    line[0] = number;
                    return true;
                })
                .orElseThrow(() -> new InputException(file, "the workbook lacks one of its sheets"));
        return text.toString();
    }

    private String line(XmlElement row) {
        List<String> cells = new ArrayList<>();
        int next = 0;
        for (XmlElement cell : row.children()) {
            int column = cell.attribute("r")
                    .chars()
                    .takeWhile(Character::isUpperCase)
                    .limit(4)
                    .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
            next = Math.max(next + 1, column);
            if (next > LAST_COLUMN) {
                throw new InputException(file, "a sheet has a cell beyond its last column");
            }
            String value = Records.tidy(value(cell));
            if (!value.isEmpty()) {
                cells.addAll(Collections.nCopies(next - 1 - cells.size(), ""));
                cells.add(value.contains("\"") ? '"' + value.replace("\"", "\"\"") + '"' : value);
            }
        }
        return String.join("\t", cells);
    }

    private String value(XmlElement cell) {
        String value = cell.child("v").map(XmlElement::text).orElse("");
        OptionalDouble number = Text.parse(value);
        return switch (cell.attribute("t")) {
            case "inlineStr" -> cell.child("is").map(Sheets::richText).orElse("");
            case "b" -> value.equals("1") ? "true" : "false";
            case "s" -> {
                if (!(number.orElse(-1) >= 0 && number.getAsDouble() < strings.size())) {
                    throw new InputException(file, "a cell refers to a text that the workbook lacks");
                }
                yield strings.get((int) number.getAsDouble());
            }
            case "", "n" ->
                number.isEmpty()
                        ? value
                        : shown(number.getAsDouble(), (int)
                                Text.parse(cell.attribute("s")).orElse(0));
            default -> value;
        };
    }

    private String shown(double number, int style) {
        Look look = style >= 0 && style < looks.size() ? looks.get(style) : Look.NUMBER;
        if (look == Look.DATE && number >= 0 && number < 1e6) {
            LocalDateTime time = epoch.plusSeconds(Math.round(number * DAY_S));
            return (number < 1 ? time.toLocalTime() : number % 1 == 0 ? time.toLocalDate() : time).toString();
        }
        return look == Look.PERCENT && Math.abs(number) < 1e6
                ? Text.plain(Text.scaled(number, 100)) + "%"
                : Text.plain(number);
    }

    private String counted(String text) {
        chars += text.length();
        if (chars > MOST_CHARS) {
            throw new InputException(
                    file, "the workbook has more than the limit of " + (MOST_CHARS >> 20) + " MB of text");
        }
        return text;
    }

    /** Without the reading aids of Japanese text. */
    private static String richText(XmlElement item) {
        return item.children().stream()
                .flatMap(part -> part.name().equals("r") ? part.children().stream() : Stream.of(part))
                .filter(part -> part.name().equals("t"))
                .map(XmlElement::text)
                .collect(Collectors.joining());
    }
}
