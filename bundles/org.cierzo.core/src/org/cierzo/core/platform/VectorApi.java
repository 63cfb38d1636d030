package org.cierzo.core.platform;

/**
 * Whether vector code may run. Naming the incubating module on the command line makes Java print a warning at every
 * start, so the launcher instead exports {@code jdk.internal.module} and the module is loaded here.
 */
public final class VectorApi {

    private static final String MODULE = "jdk.incubator.vector";

    /** False on a Java without the module, or with {@code -Dcierzo.scalar=true}; results are the same either way. */
    public static final boolean AVAILABLE = !Boolean.getBoolean("cierzo.scalar") && load();

    private VectorApi() {}

    private static boolean load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules", true, null)
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            Class<?> vector = Class.forName(MODULE + ".DoubleVector", true, VectorApi.class.getClassLoader());
            Object species = vector.getField("SPECIES_PREFERRED").get(null);
            int lanes = (Integer) Class.forName(MODULE + ".VectorSpecies", true, vector.getClassLoader())
                    .getMethod("length")
                    .invoke(species);
            return lanes >= 2 && lanes <= 8;
        } catch (ReflectiveOperationException | LinkageError absent) {
            return false;
        }
    }
}
