package org.cierzo.io.internal.yaml;

import java.util.LinkedHashMap;

/** A mapping that is to be written. It keeps the order of its keys, and leaves out those whose value is null. */
final class YamlMap extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1;

    static YamlMap of(String key, Object value) {
        return new YamlMap().with(key, value);
    }

    YamlMap with(String key, Object value) {
        if (value != null) {
            put(key, value);
        }
        return this;
    }
}
