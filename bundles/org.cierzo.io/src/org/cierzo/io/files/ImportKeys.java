package org.cierzo.io.files;

/** The options that every importer has. They steer one import, and are not stored. */
public final class ImportKeys {
    public static final String PREFIX = "import.";
    public static final String CRS = "import.crs";
    public static final String TYPE = "import.type";
    public static final String UPDATE = "import.update";
    public static final String ONE_MAST = "import.one-mast";
    public static final String DIAMETER = "import.diameter";
    public static final String HUB_HEIGHT = "import.hub-height";

    private ImportKeys() {}
}
