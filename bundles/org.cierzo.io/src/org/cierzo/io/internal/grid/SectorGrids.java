package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourceLayer;

/**
 * WAsP's export of a resource as Surfer grids: one file for each quantity, sector and height, named like "Site Sector 3
 * Height 30m Weibull-A.grd". Any one of them brings the others of its folder.
 */
final class SectorGrids {
    private static final Pattern NAME = Pattern.compile(
            "(.*?) ?sector (\\d{1,3}) height (\\d{1,4}(?:\\.\\d+)?) ?m? (sector frequency|frequency|weibull a|weibull k)");
    private static final List<String> QUANTITIES = List.of("frequency", "Weibull-A", "Weibull-k");

    private record Member(Path file, String site, int sector, double heightM, int quantity) {
        static Optional<Member> of(Path file) {
            Matcher name = NAME.matcher(words(file));
            if (!name.matches()) {
                return Optional.empty();
            }
            int sector = Integer.parseInt(name.group(2));
            int quantity = name.group(4).endsWith(" a") ? 1 : name.group(4).endsWith(" k") ? 2 : 0;
            Member member = new Member(file, name.group(1), sector, Double.parseDouble(name.group(3)), quantity);
            return sector > 0 ? Optional.of(member) : Optional.empty();
        }
    }

    private SectorGrids() {}

    /** The file's name in lower case, with one space between words and numbers. */
    static String words(Path file) {
        return Text.words(SafeFiles.stem(file))
                .replaceAll("(?<=[a-z])(?=\\d)", " ")
                .replaceAll("[\\s_-]+", " ")
                .strip();
    }

    static boolean isMember(Path file) {
        return Member.of(file).isPresent();
    }

    static ResourceGrid read(ImportSource source) {
        List<Member> members = siblings(source.file());
        members.forEach(member -> source.alsoRead(member.file()));
        int sectors = members.stream().mapToInt(Member::sector).max().orElseThrow();
        ResourceGrid resource = ParkFactory.eINSTANCE.createResourceGrid();
        members.stream()
                .collect(Collectors.groupingBy(Member::heightM, TreeMap::new, Collectors.toList()))
                .forEach((heightM, ofHeight) -> resource.getLayers().add(layer(source, ofHeight, sectors)));
        source.note("it is one of " + Text.count(members.size(), "grid") + " for " + Text.count(sectors, "sector")
                + ", which are read together");
        return resource;
    }

    private static List<Member> siblings(Path file) {
        String site = Member.of(file).orElseThrow().site();
        String ending =
                file.getFileName().toString().substring(SafeFiles.stem(file).length());
        try (Stream<Path> files = Files.list(file.toAbsolutePath().getParent())) {
            return files.sorted()
                    .filter(other -> other.toString().endsWith(ending))
                    .flatMap(other -> Member.of(file.resolveSibling(other.getFileName())).stream())
                    .filter(member -> member.site().equals(site))
                    .toList();
        } catch (IOException e) {
            throw new InputException(file, "its folder cannot be listed: " + SafeFiles.cause(e));
        }
    }

    private static ResourceLayer layer(ImportSource source, List<Member> members, int sectors) {
        Member first = members.get(0);
        Lattice lattice = Raster.read(first.file()).lattice();
        int bands = sectors * Resources.VALUES_PER_SECTOR;
        // The bands together may exceed the limit that each keeps.
        Lattice.checked(first.file(), lattice.southWest(), 1, 1, lattice.columns(), lattice.rows(), bands);
        float[] values = lattice.blank(bands);
        for (int band = 0; band < bands; band++) {
            Path file =
                    member(source, members, band / Resources.VALUES_PER_SECTOR + 1, band % Resources.VALUES_PER_SECTOR);
            Raster raster = Raster.read(file);
            if (!raster.lattice().equals(lattice)) {
                throw new InputException(file, "its nodes are not those of " + first.file());
            }
            for (int node = 0; node < lattice.nodes(); node++) {
                values[node * bands + band] = raster.values()[node];
            }
        }
        NodeRoses roses = new NodeRoses();
        for (int node = 0; node < lattice.nodes(); node++) {
            Position place = lattice.place(node);
            Function<String, InputException> error = cause ->
                    new InputException(source.file(), "at " + Text.place(place) + " of its set of grids, " + cause);
            roses.settle(values, node * bands, bands, error);
        }
        roses.report(source);
        ResourceLayer layer = lattice.fill(ParkFactory.eINSTANCE.createResourceLayer(), values);
        layer.setHeightM(first.heightM());
        return layer;
    }

    private static Path member(ImportSource source, List<Member> members, int sector, int quantity) {
        List<Member> found =
                Lists.filter(members, member -> member.sector() == sector && member.quantity() == quantity);
        if (found.size() != 1) {
            throw new InputException(
                    source.file(),
                    "its folder has " + (found.isEmpty() ? "no" : "more than one") + " " + QUANTITIES.get(quantity)
                            + " grid for sector " + sector + " at "
                            + Text.plain(members.get(0).heightM()) + " m");
        }
        return found.get(0).file();
    }
}
