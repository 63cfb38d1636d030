"""Compares Cierzo with PROJ on every projected EPSG system, in each form that files have. Needs pyproj.

Run ./cierzo once, and then: python releng/epsg/sweep.py
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

from pyproj import CRS, Geod, Transformer
from pyproj.database import query_crs_info
from pyproj.enums import PJType
from pyproj.exceptions import CRSError, ProjError

HERE = Path(__file__).parent
EARTH = Geod(ellps="WGS84")
RIGHT_M = 15
# Shares of the area of use, from its south-west corner.
SPOTS = ((0.5, 0.5), (0.2, 0.2), (0.8, 0.25), (0.25, 0.8), (0.8, 0.8))
VERDICTS = ("right", "warned", "refused", "wrong")


@dataclass
class System:
    """Each place is a longitude and a latitude on WGS 84, and PROJ's x and y for them."""

    code: int
    name: str
    forms: dict[str, str]
    places: list[list[float]]


def forms(system: CRS) -> Iterator[tuple[str, str]]:
    for form, version in (("ESRI", "WKT1_ESRI"), ("OGC", "WKT1_GDAL"), ("WKT2", "WKT2_2019")):
        try:
            text = system.to_wkt(version)
        except CRSError:
            continue
        yield form, text
        if form != "ESRI":
            yield form + " without codes", re.sub(r',(AUTHORITY|ID)\["EPSG",[^]]*]', "", text)


def systems() -> Iterator[System]:
    """Those that PROJ itself can project."""
    for info in query_crs_info("EPSG", PJType.PROJECTED_CRS, allow_deprecated=True):
        system, area = CRS.from_epsg(info.code), info.area_of_use
        if area is None:
            continue
        try:
            project = Transformer.from_crs(4326, system, always_xy=True)
        except ProjError:
            continue
        width = (area.east - area.west) % 360 or 360
        spots = [
            (math.remainder(area.west + width * x, 360), area.south + (area.north - area.south) * y) for x, y in SPOTS
        ]
        places = [[*spot, *project.transform(*spot)] for spot in spots]
        places = [place for place in places if math.isfinite(place[2])]
        if places:
            yield System(int(info.code), info.name, {"code": f"EPSG:{info.code}", **dict(forms(system))}, places)


def same_numbers(system: System, other: CRS) -> bool:
    """Whether PROJ gives another system's places the same numbers, on a datum that needs no shift."""
    own = CRS.from_epsg(system.code)
    x, y = system.places[0][2:]
    return math.dist((x, y), Transformer.from_crs(own, other, always_xy=True).transform(x, y)) < 0.1


def may_be_called(system: System, form: str, other: CRS) -> bool:
    """Text without a code may fit a twin with other axes, or the successor of a withdrawn system."""
    own = CRS.from_epsg(system.code)
    if form in ("code", "OGC", "WKT2"):
        return False
    if own.is_deprecated and not other.is_deprecated:
        return True
    return other.datum == own.datum and same_numbers(system, other)


def places_as(system: System, code: str) -> list[list[float]]:
    """A withdrawn system may have no datum shift in PROJ, while its text is that of its successor."""
    if code in ("", f"EPSG:{system.code}") or not CRS.from_epsg(system.code).is_deprecated:
        return system.places
    unproject = Transformer.from_crs(code, 4326, always_xy=True)
    return [[*unproject.transform(x, y), x, y] for _, _, x, y in system.places]


def judge(system: System, form: str, answer: list[str]) -> tuple[str, str]:
    if len(answer) == 1:
        named = "has a projection that Cierzo lacks" in answer[0]
        return "refused" if named else "wrong", answer[0]
    if answer[0] not in ("", f"EPSG:{system.code}") and not may_be_called(system, form, CRS(answer[0])):
        return "wrong", f"called {answer[0]}"
    if form == "code" and not same_numbers(system, CRS(re.sub(r",AUTHORITY\[[^]]*]]$", "]", answer[1]))):
        return "wrong", f"written as {answer[1]}"
    verdict, cause = "right", ""
    for i, place in enumerate(places_as(system, answer[0])):
        longitude, latitude, doubt = answer[2 + 3 * i : 5 + 3 * i]
        error_m = EARTH.inv(place[0], place[1], float(longitude), float(latitude))[2]
        stated = re.search(r"datum.* about (\d+) m", doubt)
        if error_m > max(RIGHT_M, 2 * float(stated[1]) if stated else 0):
            return "wrong", f"{error_m:.0f} m off at {place[0]:.2f}, {place[1]:.2f}. {doubt}"
        verdict = "warned" if stated else verdict
        cause = f"{error_m:.0f} m off. {doubt}" if error_m > RIGHT_M else cause
    return verdict, cause


def main() -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--class-path", help="Cierzo's classes and libraries; unset, those that ./cierzo built")
    options.add_argument("--cache", type=Path, help="a file that keeps PROJ's side for the next run")
    given = options.parse_args()
    if given.cache and given.cache.exists():
        swept = [System(**each) for each in json.loads(given.cache.read_text())]
    else:
        swept = list(systems())
        if given.cache:
            given.cache.write_text(json.dumps([asdict(each) for each in swept]))
    cases = [(system, form) for system in swept for form in system.forms]
    lines = [
        "\t".join([" ".join(s.forms[form].split()), *(str(n) for place in s.places for n in place[2:])])
        for s, form in cases
    ]
    built = os.pathsep.join(f"{folder}/*" for folder in (HERE.parents[1] / ".build").rglob("plugins"))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", given.class_path or built, str(HERE / "Sweep.java")]
    answers = subprocess.run(command, input="\n".join(lines), stdout=subprocess.PIPE, encoding="utf-8", check=True)
    counts: Counter[tuple[str, str]] = Counter()
    for (system, form), answer in zip(cases, answers.stdout.splitlines(), strict=True):
        verdict, cause = judge(system, form, answer.split("\t"))
        counts[form, verdict] += 1
        counts[form, "own code"] += answer.startswith(f"EPSG:{system.code}\t")
        counts[form, "warned and off"] += verdict == "warned" and cause != ""
        if verdict == "wrong" or (cause and form == "code"):
            print(f"{verdict}: EPSG:{system.code} {system.name}, as {form}: {cause}")
    for form in dict.fromkeys(form for _, form in cases):
        print(
            f"{form}:", ", ".join(f"{counts[form, each]} {each}" for each in (*VERDICTS, "warned and off", "own code"))
        )
    return int(any(verdict == "wrong" for _, verdict in counts))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    sys.exit(main())
