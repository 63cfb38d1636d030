"""Restates from PROJ's copy of the EPSG register the tables that Cierzo ships. Needs pyproj."""

import math
import sqlite3
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path

from pyproj import CRS, Transformer, datadir
from pyproj.exceptions import CRSError
from pyproj.transformer import TransformerGroup

TABLES = Path(__file__).parents[2] / "bundles/org.cierzo.core/src/org/cierzo/core/crs"
DATABASE = sqlite3.connect(Path(datadir.get_data_dir()) / "proj.db")

# Belgium's Lambert, the hyperbolic Cassini and the zoned grid: PROJ's strings leave out what sets them apart.
INEXACT_METHODS = {"9803", "9833", "9824"}
# The datum gives these, and the axes give the unit.
OTHER_TERMS = {"datum", "ellps", "a", "b", "rf", "R", "pm", "towgs84", "nadgrids", "units", "to_meter"}
IDLE_TERMS = {"no_defs", "type=crs", "wktext", "lat_0=0", "x_0=0", "y_0=0", "k=1"}
# For a shift whose accuracy the register does not state.
UNSTATED_ACCURACY_M = 25.0
WGS84 = 4326
# It is within a metre of WGS 84, and some European datums have a shift to it alone.
ETRS89 = 4258

Vector = tuple[float, float, float]


def codes(table: str, condition: str = "1") -> list[int]:
    query = f"select code from {table} where auth_name = 'EPSG' and {condition} order by deprecated, 0 + code"
    return [int(code) for (code,) in DATABASE.execute(query)]


def field(table: str, column: str, code: int) -> str:
    query = f"select {column} from {table} where auth_name = 'EPSG' and code = ?"
    return str(DATABASE.execute(query, (code,)).fetchone()[0])


def names(table: str, code: int) -> list[str]:
    """Its name, and then ESRI's and its former ones."""
    query = (
        "select alt_name from alias_name where table_name = ? and auth_name = 'EPSG' and code = ?"
        " and source in ('ESRI', 'ESRI_OLD', 'EPSG_OLD', 'PROJ') order by source = 'ESRI' desc, alt_name"
    )
    return [field(table, "name", code), *(name for (name,) in DATABASE.execute(query, (table, code)))]


def joined(spellings: Iterable[str]) -> str:
    distinct: dict[str, str] = {}
    for name in spellings:
        distinct.setdefault("".join(filter(str.isalnum, name.lower())), name)
    return "|".join(distinct.values())


def plain(number: float, digits: int = 12) -> str:
    return f"{number + 0.0:.{digits}g}"


def projection(system: CRS) -> str:
    """Empty if PROJ has no exact string for it."""
    conversion = system.coordinate_operation
    if conversion is None or conversion.method_code in INEXACT_METHODS:
        return ""
    try:
        given = [term.lstrip("+") for term in system.to_proj4().split()]
    except CRSError:
        return ""
    terms = [term for term in given if term not in IDLE_TERMS and term.split("=")[0] not in OTHER_TERMS]
    if conversion.method_code == "1024":
        terms[0] = "proj=webmerc"
    axes = "".join(axis.direction[0] for axis in system.axis_info)
    if axes in ("sw", "ws") and not any(term.startswith("axis=") for term in terms):
        terms.append(f"axis={axes}u")
    unit_m = system.axis_info[0].unit_conversion_factor
    return " ".join(terms + ([] if unit_m == 1 else [f"to_meter={plain(unit_m, 15)}"]))


def systems() -> Iterator[list[object]]:
    for code in codes("geodetic_crs", "type like 'geographic%'"):
        unit_deg = plain(math.degrees(CRS.from_epsg(code).axis_info[0].unit_conversion_factor))
        terms = "proj=longlat" + ("" if unit_deg == "1" else f" to_degree={unit_deg}")
        yield [code, field("geodetic_crs", "datum_code", code), "", terms, joined(names("geodetic_crs", code))]
    for code in codes("projected_crs"):
        base = int(field("projected_crs", "geodetic_crs_code", code))
        yield [
            code,
            field("geodetic_crs", "datum_code", base),
            field("projected_crs", "conversion_code", code),
            projection(CRS.from_epsg(code)),
            joined(names("projected_crs", code)),
        ]


def heights() -> Iterator[list[object]]:
    for code in codes("vertical_crs") + codes("compound_crs"):
        system = CRS.from_epsg(code)
        axis = system.axis_info[-1]
        unit_m = axis.unit_conversion_factor * (-1 if axis.direction == "down" else 1)
        yield [code, field("compound_crs", "horiz_crs_code", code) if system.is_compound else "", plain(unit_m, 15)]


def geocentric(system: CRS, longitude_deg: float, latitude_deg: float) -> Vector:
    assert system.ellipsoid is not None
    a_m, b_m = system.ellipsoid.semi_major_metre, system.ellipsoid.semi_minor_metre
    longitude, latitude = math.radians(longitude_deg), math.radians(latitude_deg)
    normal_m = a_m**2 / math.hypot(a_m * math.cos(latitude), b_m * math.sin(latitude))
    across_m = normal_m * math.cos(latitude)
    return (
        across_m * math.cos(longitude),
        across_m * math.sin(longitude),
        normal_m * (b_m / a_m) ** 2 * math.sin(latitude),
    )


def meridian_deg(system: CRS) -> float:
    assert system.prime_meridian is not None
    return math.degrees(system.prime_meridian.longitude * float(system.prime_meridian.unit_conversion_factor))


def helmert(system: CRS, shift: Transformer, longitude_deg: float, latitude_deg: float) -> list[float]:
    """The steps of a shift as one position vector. Its translation is corrected to give PROJ's result at the place."""
    sums = [0.0] * 7
    for step in shift.definition.split(" step "):
        terms = dict(term.partition("=")[::2] for term in step.split())
        if terms.get("proj") in ("helmert", "molobadekas"):
            for i, key in enumerate(("x", "y", "z", "rx", "ry", "rz", "s")):
                turned = key[0] == "r" and terms.get("convention") == "coordinate_frame"
                sums[i] += float(terms.get(key, 0)) * (-1 if turned != ("inv" in terms) else 1)
    unit_deg = math.degrees(system.axis_info[0].unit_conversion_factor)
    to_lon, to_lat = shift.transform((longitude_deg - meridian_deg(system)) / unit_deg, latitude_deg / unit_deg)
    x, y, z = geocentric(system, longitude_deg, latitude_deg)
    rx, ry, rz = (math.radians(seconds / 3600) for seconds in sums[3:6])
    turned_m = (x - rz * y + ry * z, rz * x + y - rx * z, -ry * x + rx * y + z)
    wanted_m = geocentric(CRS.from_epsg(WGS84), to_lon, to_lat)
    miss_m = [wanted_m[i] - sums[i] - (1 + sums[6] * 1e-6) * turned_m[i] for i in range(3)]
    lon, lat = math.radians(to_lon), math.radians(to_lat)
    up = (math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat))
    rise_m = sum(miss * part for miss, part in zip(miss_m, up, strict=True))
    level_m = [miss - rise_m * part for miss, part in zip(miss_m, up, strict=True)]
    if math.hypot(*level_m) > 0.05:
        sums[:3] = [round(sums[i] + miss_m[i], 3) for i in range(3)]
    return sums if any(sums[3:]) else sums[:3]


def shifts(system: CRS, target: int) -> list[str]:
    """Those that need no grid, in the order in which PROJ prefers them."""
    found: list[tuple[tuple[bool, float, float], str]] = []
    try:
        group = TransformerGroup(system, target, always_xy=True, allow_ballpark=False)
    except IndexError:
        # So pyproj fails where the best shift has a method that PROJ lacks.
        return []
    for shift in group.transformers:
        area = shift.area_of_use
        if area is None or "grid" in shift.definition:
            continue
        width_deg = (area.east - area.west) % 360 or 360
        middle = (math.remainder(area.west + width_deg / 2, 360), (area.south + area.north) / 2)
        accuracy_m = shift.accuracy if shift.accuracy >= 0 else UNSTATED_ACCURACY_M
        size = width_deg * (math.sin(math.radians(area.north)) - math.sin(math.radians(area.south)))
        numbers = [*area.bounds, accuracy_m, *helmert(system, shift, *middle)]
        rank = (bool(found) and "- offshore" in area.name, accuracy_m, size)
        found.append((rank, ",".join(plain(number, 9) for number in numbers)))
    found.sort(key=lambda each: each[0])
    return list(dict.fromkeys(text for _, text in found))


def datums() -> Iterator[list[object]]:
    for code in codes("geodetic_datum"):
        flat = codes("geodetic_crs", f"datum_code = {code} and type = 'geographic 2D'")
        members = flat + codes("geodetic_crs", f"datum_code = {code} and type = 'geographic 3D'")
        if members:
            system = CRS.from_epsg(members[0])
            assert system.ellipsoid is not None
            yield [
                code,
                field("geodetic_datum", "ellipsoid_code", code),
                plain(system.ellipsoid.semi_major_metre),
                plain(system.ellipsoid.semi_minor_metre, 13),
                plain(meridian_deg(system)),
                joined(
                    names("geodetic_datum", code) + [name for each in members for name in names("geodetic_crs", each)]
                ),
                " ".join(shifts(system, WGS84) or shifts(system, ETRS89)),
            ]


def write(name: str, columns: str, rows: Iterable[list[object]]) -> None:
    (version,) = DATABASE.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()
    head = [
        f"# Restated by releng/epsg/register.py from the EPSG dataset {version}, which IOGP owns:",
        "# https://epsg.org/terms-of-use.html. It is no copy of that dataset. ESRI's names are from PROJ's database.",
        f"# {columns}",
    ]
    (TABLES / name).write_text("\n".join(head + ["\t".join(map(str, row)) for row in rows]) + "\n", encoding="utf-8")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    write("systems.tsv", "Code, datum, conversion, PROJ's terms, names. Those in use come first.", systems())
    write("heights.tsv", "Code, horizontal part of a compound system, metres upwards per unit.", heights())
    write(
        "datums.tsv",
        "Code, ellipsoid, its semi-axes, prime meridian, names, shifts (area, accuracy and position vector).",
        datums(),
    )
