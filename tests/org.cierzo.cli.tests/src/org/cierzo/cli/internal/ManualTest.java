package org.cierzo.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the manual as a reader would. The scripts of releng/checks run the commands that need Maven or Spark. */
class ManualTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^    (\\./cierzo \\w[^#\\n]*|cp .*)");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https:)([^)#]*)#?([^)]*)\\)");
    private static final String FIRST_PARK = "docs/first-park.md";

    @TempDir
    Path folder;

    static Stream<String> pages() throws IOException {
        try (Stream<Path> files = Files.walk(TestFiles.own("docs"))) {
            List<String> pages = files.map(TestFiles.own("")::relativize)
                    .map(Path::toString)
                    .filter(name -> name.endsWith(".md"))
                    .toList();
            return Stream.concat(Stream.of("README.md"), pages.stream().sorted());
        }
    }

    static Stream<String> pagesWithCommands() throws IOException {
        return pages().filter(page -> !commands(page).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void itsCommandsSucceed(String page) throws IOException {
        TestFiles.copyFolder(TestFiles.own("examples"), folder.resolve("examples"));
        TestFiles.copyFolder(TestFiles.own("docs"), folder.resolve("docs"));
        Path study = folder.resolve("examples/romero.study");
        TestFiles.write(study, TestFiles.read(study).replace("evaluations: 50000", "evaluations: 100"));
        if (!page.equals(FIRST_PARK) && commands(page).toString().contains(" farm.")) {
            // Other pages go on with the park that the first one makes.
            follow(commands(FIRST_PARK).get(0));
        }

        for (String command : commands(page)) {
            follow(command);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhere(String page) {
        Path file = TestFiles.own(page);
        for (MatchResult link : LINK.matcher(TestFiles.read(file)).results().toList()) {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(link.group(2).isEmpty() || anchors(target).contains(link.group(2)), link.group());
        }
    }

    @Test
    void theReferenceIsThatOfThisBuild() {
        Path file = TestFiles.own("docs/reference.md");
        String page = ReferencePage.of(Catalog.installed());
        if (TestFiles.isRecording()) {
            TestFiles.write(file, page);
        }

        assertEquals(page, TestFiles.read(file), "releng/record writes it anew");
    }

    private static List<String> commands(String page) {
        return COMMAND.matcher(TestFiles.read(TestFiles.own(page)))
                .results()
                .map(found -> found.group(1).strip())
                .filter(command -> !command.matches(".*(--spark| plugins \\w|mywakes).*"))
                .toList();
    }

    private static List<String> anchors(Path page) {
        return TestFiles.read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> Text.lower(line).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    private void follow(String command) throws IOException {
        List<String> words = new ArrayList<>();
        for (MatchResult word :
                WORD.matcher(shortened(command)).results().skip(1).toList()) {
            words.addAll(expanded(word.group().replace("\"", "")));
        }
        if (command.startsWith("cp ")) {
            Files.copy(Path.of(words.get(0)), Path.of(words.get(1)));
            return;
        }
        Outcome outcome = Outcome.run(words.toArray());
        assertEquals(0, outcome.status(), command + "\n" + outcome.err());
        assertFalse(outcome.out().isBlank(), command);
    }

    private static String shortened(String command) {
        boolean searches = command.matches("\\./cierzo (optimize|cables(?!.*--keep)) .*");
        return searches ? command.replaceAll(" --time \\d+", "") + " --time 1" : command;
    }

    /** As a shell in the folder would pass it on. */
    private List<String> expanded(String word) throws IOException {
        if (word.contains("*")) {
            try (Stream<Path> files = Files.list(folder.resolve(word).getParent())) {
                return files.map(Path::toString)
                        .filter(name -> name.endsWith(word.substring(word.indexOf('*') + 1)))
                        .sorted()
                        .toList();
            }
        }
        return List.of(
                word.matches("[^=]*(/|\\.[a-z])[^=]*") ? folder.resolve(word).toString() : word);
    }
}
