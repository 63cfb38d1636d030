package org.cierzo.cli.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.registry.Overrides;
import org.cierzo.io.files.ImportKeys;
import picocli.CommandLine.Option;

/** What a command that reads files is told about them. */
final class ImportOptions {
    @Option(names = "--diameter", paramLabel = "M", description = "The rotor diameter, for a turbine curve.")
    private String diameterM;

    @Option(names = "--hub-height", paramLabel = "M", description = "The hub height, for a turbine curve or a layout.")
    private String hubHeightM;

    /** The checked values of the importers' options. */
    Map<String, String> settings(CierzoCommand cierzo) {
        Map<String, String> settings = new HashMap<>(cierzo.settings());
        settings.keySet().removeIf(key -> !key.startsWith(ImportKeys.PREFIX));
        Optional.ofNullable(diameterM).ifPresent(value -> settings.put(ImportKeys.DIAMETER, value));
        Optional.ofNullable(hubHeightM).ifPresent(value -> settings.put(ImportKeys.HUB_HEIGHT, value));
        return Overrides.merge(cierzo.catalog(), Map.of(), settings);
    }
}
