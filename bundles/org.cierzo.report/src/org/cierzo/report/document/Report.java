package org.cierzo.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.cierzo.report.draw.Picture;

/** What a report says, apart from its medium. All text is plain. */
public record Report(String title, List<Section> sections) {

    /** The width of a figure that fills the page. */
    public static final int PAGE_PX = 920;

    /** A paragraph, a figure or a table. */
    public sealed interface Part permits Paragraph, Figure, Sheet {}

    /** A warning stands out. */
    public record Paragraph(String text, boolean warning) implements Part {
        public static Paragraph of(String text) {
            return new Paragraph(text, false);
        }
    }

    /** A picture with its caption, and the size that suits it on a page. */
    public record Figure(String title, Picture picture, int widthPx, int heightPx) implements Part {}

    /** Parts under a heading. */
    public record Section(String heading, List<? extends Part> parts) {
        public Section(String heading, Part... parts) {
            this(heading, List.of(parts));
        }
    }

    public <T extends Part> Stream<T> all(Class<T> type) {
        return sections.stream()
                .flatMap(section -> section.parts().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }
}
