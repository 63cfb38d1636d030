package org.cierzo.core;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The checked values of declared options, with defaults filled in. A contribution gets its own through a public
 * constructor that takes this type.
 */
public final class Settings {

    private final Map<String, String> values;

    public Settings(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public String text(String key) {
        String value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("the option " + key + " is not declared, or has no value");
        }
        return value;
    }

    public double number(String key) {
        return Double.parseDouble(text(key));
    }

    /** For an option that has no default. */
    public OptionalDouble optionalNumber(String key) {
        return values.containsKey(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public int whole(String key) {
        return (int) number(key);
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(text(key));
    }

    /** Every value, sorted by key. */
    public Map<String, String> values() {
        return values;
    }
}
