"""The material lines of a pick list: so many bundles or tonnes, perhaps of one heat."""

import re

from ssbgui.files.base.cells import OrderColumn, is_blank
from ssbgui.files.base.questions import Question
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, Row, plain
from ssbgui.files.clean.tags import ERROR
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import Line
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.site import MAX_BUNDLES
from ssbgui.yard.text import values
from ssbgui.yard.text.headings import fact_of
from ssbgui.yard.text.patterns import Pattern

_UNIT_HEADING = Pattern(
    "units?|uom|unitofmeasure|me|bme|vme|einheit|mengeneinheit|em|enota|enotamere|merskaenota"
)
_COUNT_UNIT = Pattern(
    "|x|bundles?|bdls?|bdl?|bunde?|bundel|bnd|pcs?|pieces?|ea|st|stk|stuck|kos|kom|snop\\w*|vezi?|pak\\w*"
)
_AMOUNT = Pattern(r"([-+0-9.,'’ ]*[0-9])\s*([^\W\d]*)\.?")
_ONE_HEAT = {"one", "oneheat", "single", "singleheat", "same", "eine", "einecharge", "ena", "enasarza"}
_ANY_HEAT = {"any", "beliebig", "egal", "poljubna", "katerakoli", ""}


def read_lines(table: Table, rows: list[Row], reading: Reading) -> tuple[dict[int, Line], list[Message]]:
    """By row number. Beside a tag, a material only describes that bundle."""
    rows = [row for row in rows if not table.cell(row, "bundle") and _material(table, row)]
    reader, lines, faults = _LineReader(table, reading), {}, []
    for row in rows:
        try:
            lines[row.number] = reader.line(row)
        except values.Unclear:
            reader.ask_unit(row)
            lines[row.number] = reader.line(row)
        except Refusal as refusal:
            faults.append(in_row(row.number, refusal.message))
    if reader.both:
        reading.notes.append(say("Where a line gives bundles and tonnes, the bundles count."))
    return lines, faults


def _material(table: Table, row: Row) -> str:
    return "-".join(
        text for c in table.facts.get("material", ()) if not is_blank(text := row.cells.get(c, ""))
    )


class _LineReader:
    def __init__(self, table: Table, reading: Reading) -> None:
        self._table, self._reading, self.both = table, reading, False
        headings = table.header.cells.items()
        self._units = next((c for c, text in headings if _UNIT_HEADING.fullmatch(plain(text))), -1)
        weights = (
            c for c, text in headings if fact_of(text) == "mass" and "tonnes" not in reading.choices.columns
        )
        self._mass = table.roles["tonnes"] if "tonnes" in table.roles else next(weights, -1)
        self._mass_unit = values.unit_in(table.header.cells.get(self._mass, ""), values.MASS_UNITS)
        self._mass_unit = self._mass_unit or ("t" if "tonnes" in table.roles else None)
        self._counts = OrderColumn(table.values(table.roles.get("quantity", -1)))

    def line(self, row: Row) -> Line:
        table, material = self._table, _material(self._table, row)
        used = [table.cell(row, role) for role in ("material", "quantity", "tonnes", "heat")]
        if broken := next((text for text in used if ERROR.fullmatch(text) or text == UNCALCULATED), None):
            raise Refusal(say("“{value}” is a formula's error.", value=broken))
        if table.overflows(row):
            raise Refusal(say("{tag} has more cells than there are headings.", tag=shown(material)))
        heat, single = table.cell(row, "heat"), table.cell(row, "one_heat")
        if not values.says_no(single) and not values.says_yes(single):
            raise Refusal(
                say(
                    "“{value}” under “{name}” is neither yes nor no.",
                    value=shown(single),
                    name=table.title("one_heat"),
                )
            )
        one_heat = values.says_yes(single) or plain(heat) in _ONE_HEAT
        named = None if is_blank(heat) or plain(heat) in _ONE_HEAT | _ANY_HEAT else str(heat)
        bundles, tonnes = self._amount(row, material)
        return Line(material, bundles, tonnes, named, one_heat)

    def _amount(self, row: Row, material: str) -> tuple[int, float | None]:
        table = self._table
        quantity, mass = (
            _given(text) for text in (table.cell(row, "quantity"), row.cells.get(self._mass, ""))
        )
        if (
            not quantity
            and not mass
            and re.match("[0-9]", given := table.cell(row, "quantity") or table.cell(row, "tonnes"))
        ):
            quantity = given  # 0 of something is no line of one bundle
        if not quantity:
            return 1, self._tonnes(mass, self._mass_unit or self._unit_beside(row)) if mass else None
        parts = _AMOUNT.fullmatch(quantity[:40])
        unit = plain(parts[2]) if parts and parts[2] else self._unit_beside(row)
        heading = table.header.cells.get(table.roles.get("quantity", -1), "")
        unit = unit or values.unit_in(heading, values.MASS_UNITS) or ""
        if parts and unit in values.MASS_UNITS and (tonnes := self._tonnes(parts[1], unit)):
            return 1, tonnes
        count = self._counts.read(parts[1]) if parts and not self._counts.unclear(parts[1]) else None
        if count is None or not 1 <= count <= MAX_BUNDLES or not _COUNT_UNIT.fullmatch(unit):
            text = say(
                "The quantity of {material} must be whole bundles, or a mass such as 12 t, not “{value}”.",
                material=shown(material),
                value=shown(f"{quantity} {row.cells.get(self._units, '')}".strip()),
            )
            raise Refusal(text)
        self.both |= bool(mass) and "tonnes" in table.roles
        return count, None

    def _unit_beside(self, row: Row) -> str:
        return plain(row.cells.get(self._units, ""))

    def _tonnes(self, text: str, unit: str | None) -> float:
        if unit not in values.MASS_UNITS and text[-1].isdigit():
            values.read_mass(text, "t")  # what is no number at all is a fault
            raise values.Unclear(say("“{value}” could be tonnes or kilograms.", value=text))
        return values.read_mass(text, unit if unit in values.MASS_UNITS else None) / 1000

    def ask_unit(self, row: Row) -> None:
        text = say(
            "“{value}” in row {row} under “{name}” could be tonnes or kilograms.",
            value=shown(row.cells[self._mass]),
            row=row.number,
            name=shown(self._table.heading(self._mass)),
        )
        answers = {"kg": say("Kilograms"), "t": say("Tonnes")}
        self._mass_unit = self._reading.ask(Question("amounts", text, answers, [row.number]))


def _given(text: str) -> str:
    """An ERP writes 0 in the column that a line doesn't use."""
    return "" if re.fullmatch(r"[-–—]?|NULL|[0.,]+ ?[^\W\d]*", text) else text
