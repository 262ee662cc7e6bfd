"""The one way in and out for layouts."""

import csv
from pathlib import Path

from ssbgui.files.disk import PathLike, read_bytes, save_bytes
from ssbgui.files.encodings import decode
from ssbgui.files.native import native_bytes, yard_from_dict
from ssbgui.files.records import parse_json
from ssbgui.files.tables import unguarded, write_table
from ssbgui.yard import Bundle, Entry, Place, Size, Yard, build_yard, empty_yard, entries

ROLES = ["bundle", "stack", "tier", "slot", "order"]


def read_yard(path: PathLike, *, tiers: int | None = None, width: int | None = None) -> Yard:
    data, suffix = read_bytes(path), Path(path).suffix.lower()
    if suffix == ".json":
        return yard_from_dict(parse_json(data), tiers=tiers, width=width)
    lines = decode(data).text.splitlines()
    if suffix == ".dat":
        piles = [line.split()[1:] for line in lines[1:] if line.strip()]
        names = [str(i + 1) for i in range(len(piles))]
        size = Size(tiers or max(map(len, piles)) + 2, width or 1)
        stock = [
            Entry(Bundle(tag, int(tag)), Place(name, tier, 1))
            for name, pile in zip(names, piles, strict=True)
            for tier, tag in enumerate(pile, 1)
        ]
    else:
        rows = [{key: unguarded(value) for key, value in row.items()} for row in csv.DictReader(lines)]
        names, size = [row["stack"] for row in rows], Size(tiers or 6, width or 3)
        stock = [
            Entry(
                Bundle(
                    row["bundle"],
                    int(row["order"]) if row.get("order") else None,
                    {key: value for key, value in row.items() if value and key not in ROLES},
                ),
                Place(row["stack"], int(row["tier"]), int(row["slot"])),
                number,
            )
            for number, row in enumerate(rows, 2)
            if row["bundle"]
        ]
    floor = empty_yard(names, size)
    return build_yard(floor.site, floor.stacks.values(), stock)


def write_yard(yard: Yard, path: PathLike) -> None:
    if Path(path).suffix.lower() == ".json":
        save_bytes(path, native_bytes(yard))
        return
    details = list({key: None for bundle in yard.bundles.values() for key in bundle.details})
    rows = [[b.tag, *place, b.order, *map(b.details.get, details)] for b, place, _ in entries(yard)]
    rows += [
        [None, name, None, None, None, *[None] * len(details)]
        for name, s in yard.stacks.items()
        if not s.tiers
    ]
    write_table(path, ROLES + details, rows)
