package org.cierzo.io.internal.gis;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;

/** The encoding of a shapefile's table: by its .cpg file, or else by the language byte of dBASE. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The language bytes of each code page, as ESRI lists them. */
    private static final Map<String, List<Integer>> LANGUAGES = Map.ofEntries(
            Map.entry("437", List.of(0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B)),
            Map.entry("850", List.of(0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37)),
            Map.entry("852", List.of(0x1F, 0x22, 0x23, 0x40, 0x64, 0x87)),
            Map.entry("857", List.of(0x6B, 0x88)),
            Map.entry("860", List.of(0x24)),
            Map.entry("861", List.of(0x67)),
            Map.entry("863", List.of(0x1C, 0x6C)),
            Map.entry("865", List.of(0x08, 0x17, 0x66)),
            Map.entry("866", List.of(0x26, 0x65)),
            Map.entry("737", List.of(0x6A, 0x86)),
            Map.entry("874", List.of(0x50, 0x7C)),
            Map.entry("932", List.of(0x13, 0x7B)),
            Map.entry("936", List.of(0x4D, 0x7A)),
            Map.entry("949", List.of(0x4E, 0x79)),
            Map.entry("950", List.of(0x4F, 0x78)),
            Map.entry("1250", List.of(0xC8)),
            Map.entry("1251", List.of(0xC9)),
            Map.entry("1253", List.of(0xCB)),
            Map.entry("1254", List.of(0xCA)),
            Map.entry("1255", List.of(0x7D)),
            Map.entry("1256", List.of(0x7E)),
            Map.entry("1257", List.of(0xCC)));

    private CodePages() {}

    /** What to try first, and what for a text that does not fit that. Many programs write UTF-8 and do not say so. */
    static List<Charset> of(Optional<byte[]> cpg, int language) {
        Optional<Charset> ofLanguage = Lists.find(
                        LANGUAGES.keySet(), page -> LANGUAGES.get(page).contains(language))
                .flatMap(CodePages::named);
        return List.of(
                cpg.flatMap(name -> named(new String(name, StandardCharsets.US_ASCII)))
                        .or(() -> ofLanguage)
                        .orElse(StandardCharsets.UTF_8),
                ofLanguage.orElse(WESTERN));
    }

    private static Optional<Charset> named(String text) {
        String name = text.replaceAll("[^\\w -]", "")
                .strip()
                .replaceFirst("(?i)^(ANSI|OEM|CP) ?", "")
                .replaceFirst("(?i)^(ISO ?)?8859-?", "ISO-8859-")
                .replaceFirst("(?i)^(65001|UTF ?8)$", "UTF-8");
        return Stream.of("windows-" + name, "ms" + name, "cp" + name, name)
                .filter(each -> each.matches("[A-Za-z][\\w-]*") && Charset.isSupported(each))
                .findFirst()
                .map(Charset::forName);
    }
}
