package org.cierzo.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Option;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** Compares what others may rely on with releng/api. Each line there is a promise, so a recording only ever adds lines. */
class ApiBaselineTest {
    @TempDir
    Path folder;

    @Test
    void exportedTypes() throws ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (Class<?> member : List.of(Settings.class, Park.class)) {
            lines.addAll(ExportedTypes.describe(FrameworkUtil.getBundle(member)));
        }
        compare("java.txt", lines);
    }

    @Test
    void extensionPoints() throws IOException {
        Set<String> lines = new TreeSet<>();
        List<String> promised = TestFiles.read(TestFiles.own("releng/api/extension-points.txt"))
                .lines()
                .toList();
        try (Stream<Path> schemas = Files.list(TestFiles.own("bundles/org.cierzo.core/schema"))) {
            for (Path schema : schemas.toList()) {
                // An internal point keeps what it has once promised, and promises nothing new.
                boolean open = !TestFiles.read(schema).contains("internal=\"true\"");
                lines.addAll(
                        Lists.filter(ExportedTypes.describeSchema(schema), line -> open || promised.contains(line)));
            }
        }
        compare("extension-points.txt", lines);
    }

    @Test
    void commandsAndSettings() {
        Set<String> lines = new TreeSet<>();
        ReferencePage.commands().forEach(command -> {
            command.names().forEach(name -> lines.add(command.qualifiedName().replaceFirst("\\S+$", name)));
            command.options().stream()
                    .filter(option -> !option.inherited())
                    .flatMap(option -> Stream.of(option.names()))
                    .forEach(flag -> lines.add(command.qualifiedName() + " " + flag));
        });
        Catalog catalog = Catalog.installed();
        catalog.all().forEach(each -> lines.add(each.point().id() + " " + each.id()));
        for (Option option : Stream.concat(catalog.allOptions(), catalog.plantOptions().stream())
                .toList()) {
            lines.add("--set " + option.id());
            option.choices().forEach(choice -> lines.add("--set " + option.id() + "=" + choice));
        }
        compare("commands.txt", lines);
    }

    @Test
    void jsonKeys() throws IOException {
        Path park = Files.copy(TestFiles.example("ridge"), folder.resolve("a.park"));
        Path plant = Files.copy(TestFiles.examplePlant(), folder.resolve("a.plant"));
        Path study = TestFiles.write(
                folder.resolve("a.study"),
                "parks: b.park\nwake-models: [iea37, jensen]\noptimizers: [ga, pso]\nevaluations: 60");
        Path small = Files.copy(TestFiles.example("iea37-16"), folder.resolve("b.park"));
        Set<String> lines = new TreeSet<>();
        addKeys(lines, "evaluate", park);
        String run = addKeys(lines, "optimize", small, "--evaluations", 50)
                .get("run")
                .asText();
        addKeys(lines, "runs", small);
        addKeys(lines, "compare", run, run);
        addKeys(lines, "study", study);
        addKeys(lines, "cables", TestFiles.example("gonzalez-5"));
        addKeys(lines, "roads", park);
        addKeys(lines, "hybrid simulate", plant, "--design", "A");
        addKeys(lines, "hybrid size", plant, "--evaluations", 20);
        addKeys(lines, "wind", park);
        addKeys(lines, "import", "--circle", 3000, "--into", small);
        addKeys(lines, "inspect", TestFiles.own("examples/first-park/climate.csv"));
        addKeys(lines, "export", small, "--out", folder.resolve("a.csv"));
        addKeys(lines, "report", small, "--out", folder.resolve("a.html"));
        addKeys(lines, "library");
        addKeys(lines, "plugins");
        addKeys(lines, "plugins check", "csv");
        compare("json.txt", lines);
    }

    private static JsonNode addKeys(Set<String> lines, String command, Object... arguments) throws IOException {
        JsonNode json = Outcome.run(Stream.of(command.split(" "), arguments, new Object[] {"--json"})
                        .flatMap(Stream::of)
                        .toArray())
                .json();
        addKeys(lines, command + " ", json);
        return json;
    }

    /** A key with a dot or a capital is a setting or a name, and so belongs to the input. */
    private static void addKeys(Set<String> lines, String path, JsonNode json) {
        if (json.isArray()) {
            json.forEach(item -> addKeys(lines, path, item));
        }
        json.fieldNames().forEachRemaining(key -> {
            if (key.matches("[a-z0-9_]+")) {
                lines.add(path + "/" + key);
                addKeys(lines, path + "/" + key, json.get(key));
            }
        });
    }

    private static void compare(String name, Set<String> present) {
        Path file = TestFiles.own("releng/api").resolve(name);
        assertEquals(
                List.of(),
                TestFiles.read(file)
                        .lines()
                        .filter(line -> !present.contains(line))
                        .toList(),
                "these are promised, and have gone or changed");
        if (TestFiles.isRecording()) {
            TestFiles.write(file, String.join("\n", present) + "\n");
        }
        Set<String> added = new TreeSet<>(present);
        TestFiles.read(file).lines().forEach(added::remove);
        assertEquals(Set.of(), added, "these are new; if they are to stay for good, run releng/record");
    }
}
