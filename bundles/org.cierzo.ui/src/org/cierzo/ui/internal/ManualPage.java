package org.cierzo.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;

/** Sets a page of Markdown as styled text. */
final class ManualPage {
    private static final int PICTURE_PX = 820;

    /** A wider table would wrap, so each of its rows becomes a paragraph. */
    private static final int WIDEST_TABLE = 100;

    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final Map<String, Integer> headings = new HashMap<>();
    private final List<Image> images = new ArrayList<>();
    private final Path file;
    private final StyledText widget;

    ManualPage(String markdown, Path file, StyledText widget) {
        this.file = file;
        this.widget = widget;
        addChildren(
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(file.toString().endsWith(".md") ? markdown : "```\n" + markdown),
                new StyleRange());
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    Optional<String> linkAt(int offset) {
        return styles.stream()
                .filter(style -> offset >= style.start && offset < style.start + style.length && style.underline)
                .map(style -> (String) style.data)
                .findFirst();
    }

    /** Where it starts in the text. */
    Optional<Integer> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    void dispose() {
        images.forEach(Image::dispose);
    }

    private void addChildren(Node parent, StyleRange style) {
        children(parent).forEach(node -> addBlock(node, style));
    }

    private void addBlock(Node node, StyleRange style) {
        if (node instanceof Heading) {
            headings.put(Text.lower(plain(node)).replaceAll("[^\\w -]", "").replace(' ', '-'), text.length());
            addChildren(node, in(style, JFaceResources.getHeaderFont()));
            text.append("\n\n");
        } else if (node instanceof Paragraph) {
            addChildren(node, style);
            text.append(node.getParent() instanceof ListItem ? "\n" : "\n\n");
        } else if (node instanceof ListBlock) {
            List<Node> items = children(node);
            for (Node item : items) {
                text.append(node instanceof OrderedList ? items.indexOf(item) + 1 + ". " : "• ");
                addChildren(item, style);
            }
            text.append('\n');
        } else if (node instanceof FencedCodeBlock code) {
            append(code.getLiteral() + "\n", in(style, JFaceResources.getTextFont()));
        } else if (node instanceof IndentedCodeBlock code) {
            append(code.getLiteral() + "\n", in(style, JFaceResources.getTextFont()));
        } else if (node instanceof TableBlock) {
            Stream<Node> rows = children(node).stream().flatMap(part -> children(part).stream());
            addTable(rows.map(ManualPage::children).toList(), style);
        } else {
            addInline(node, style);
        }
    }

    private void addInline(Node node, StyleRange style) {
        if (node instanceof org.commonmark.node.Text || node instanceof SoftLineBreak) {
            append(plain(node), style);
        } else if (node instanceof Code code) {
            append(code.getLiteral(), in(style, JFaceResources.getTextFont()));
        } else if (node instanceof Link link) {
            StyleRange linked = (StyleRange) style.clone();
            linked.underline = true;
            linked.underlineStyle = SWT.UNDERLINE_LINK;
            linked.data = link.getDestination();
            addChildren(node, linked);
        } else if (node instanceof org.commonmark.node.Image picture) {
            addPicture(file.resolveSibling(picture.getDestination()));
        } else {
            addChildren(node, node instanceof StrongEmphasis || node instanceof Emphasis ? bold(style) : style);
        }
    }

    private void addPicture(Path picture) {
        if (picture.toString().endsWith(".png") && Files.isRegularFile(picture)) {
            Image image = new Image(widget.getDisplay(), picture.toString());
            images.add(image);
            int widthPx = Math.min(PICTURE_PX, image.getBounds().width);
            StyleRange style = new StyleRange();
            style.data = image;
            style.metrics = new GlyphMetrics(image.getBounds().height * widthPx / image.getBounds().width, 0, widthPx);
            append("\uFFFC", style);
        }
    }

    private void addTable(List<List<Node>> rows, StyleRange style) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, i -> Math.max(widths[i], 2 + plain(row.get(i)).length())));
        boolean aligned = IntStream.of(widths).sum() <= WIDEST_TABLE;
        StyleRange fixed = in(style, JFaceResources.getTextFont());
        for (List<Node> row : rows.subList(aligned ? 0 : 1, rows.size())) {
            for (int column = 0; column < widths.length; column++) {
                Node cell = row.get(column);
                if (aligned) {
                    addChildren(cell, row == rows.get(0) ? bold(fixed) : fixed);
                    append(" ".repeat(widths[column] - plain(cell).length()), fixed);
                } else if (cell.getFirstChild() != null) {
                    String title = plain(rows.get(0).get(column));
                    String lead = widths.length == 2 || title.isEmpty() ? " – " : "\n      " + title + ": ";
                    text.append(column == 0 ? "" : lead);
                    addChildren(cell, column == 0 ? bold(style) : style);
                }
            }
            text.append('\n');
        }
        text.append('\n');
    }

    private void append(String words, StyleRange style) {
        StyleRange range = (StyleRange) style.clone();
        range.start = text.length();
        range.length = words.length();
        styles.add(range);
        text.append(words);
    }

    private static StyleRange in(StyleRange style, Font font) {
        StyleRange changed = (StyleRange) style.clone();
        changed.font = style.fontStyle == SWT.BOLD && font == JFaceResources.getTextFont() ? boldFixed() : font;
        return changed;
    }

    private static StyleRange bold(StyleRange style) {
        StyleRange changed = (StyleRange) style.clone();
        changed.fontStyle = SWT.BOLD;
        changed.font = style.font == JFaceResources.getTextFont() ? boldFixed() : style.font;
        return changed;
    }

    private static Font boldFixed() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT);
    }

    private static String plain(Node node) {
        if (node instanceof org.commonmark.node.Text words) {
            return words.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).stream().map(ManualPage::plain).collect(Collectors.joining());
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
