"""The material lines of a pick list: so many bundles or tonnes, perhaps of one heat."""

import re
from decimal import Decimal

from ssbgui.files.base.cells import OrderColumn
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, Row
from ssbgui.files.clean.details import UNIT_NAMES
from ssbgui.files.clean.tags import ERROR
from ssbgui.files.table.choices import Question, Reading, Unsettled
from ssbgui.files.table.columns import Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import Line
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.site import MAX_BUNDLES
from ssbgui.yard.text import values
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.values import is_blank
from ssbgui.yard.text.vocabulary import STILL_OPEN

_ONE_HEAT = {"one", "oneheat", "single", "singleheat", "same", "eine", "einecharge", "ena", "enasarza"}
_ANY_HEAT = {"any", "beliebig", "egal", "poljubna", "katerakoli", ""}


def read_lines(table: Table, rows: list[Row], reading: Reading) -> tuple[dict[int, Line], list[Message]]:
    """By row number. Beside a tag, a material only describes that bundle."""
    rows = [row for row in rows if not table.cell(row, "bundle") and _material(table, row)]
    reader, lines, faults = _LineReader(table, reading), {}, []
    for row in rows:
        try:
            lines[row.number] = reader.line(row)
        except Unsettled:
            raise
        except Refusal as refusal:
            faults.append(in_row(row.number, refusal.message))
    if reader.both:
        reading.notes.append(say("Where a line gives bundles and tonnes, the bundles count."))
    return lines, faults


def _material(table: Table, row: Row) -> str:
    parts = (row.cells.get(column, "") for column in table.facts.get("material", ()))
    return "-".join(values.unpadded(text) for text in parts if not is_blank(text))


def use_open_quantity(table: Table, reading: Reading) -> None:
    """What is still to be delivered counts: as a column gives it, or what was ordered less what has gone."""
    role = "tonnes" if "tonnes" in table.roles and "quantity" not in table.roles else "quantity"
    worded = (column for column in table.unknown if STILL_OPEN.search(plain(table.heading(column))))
    left = next(iter(table.figures("open") or filter(table.holds_amounts, worded)), -1)
    gone = next(iter(table.figures("delivered")), -1)
    ordered = table.roles.get(role, -1)
    if role in reading.choices.columns or (left < 0 and min(gone, ordered) < 0):
        return
    column = table.roles[role] = left if left >= 0 else ordered
    heading_unit = values.unit_in(table.heading(ordered), values.MASS_UNITS) or ""
    for row in table.rows:
        unit = next((plain(row.cells[c]) for c in table.headed("unit") if c in row.cells), heading_unit)
        if left not in row.cells and ordered in row.cells:
            row.cells[column] = _less(row.cells[ordered], row.cells.get(gone, ""), unit)
        elif left in row.cells:
            row.cells[column] = _less(row.cells[left], "", unit)
    if role == "quantity" and "tonnes" in table.roles:  # those are of the whole order
        table.passed_over.add(table.roles.pop("tonnes"))
    table.passed_over |= {ordered, gone}
    if ordered >= 0:
        name = table.listed([gone if left < 0 else left])
        reading.notes.append(say("Only the open quantity counts, as “{name}” shows it.", name=name))


def _less(ordered: str, gone: str, unit: str) -> str:
    """Never below 0. What can't be read stays as it is, to be reported."""
    (figure, own), (taken, _) = values.figure_and_unit(ordered), values.figure_and_unit(gone)
    small = values.MASS_UNITS.get(own or unit, 1000) <= 1
    whole, part = (values.number(text, in_thousands=small) for text in (figure, taken))
    if whole is None or not (part or whole < 0):
        return ordered
    return f"{max(whole - (part or 0), Decimal(0)).normalize():f} {own}".strip()


class _LineReader:
    def __init__(self, table: Table, reading: Reading) -> None:
        self._table, self._reading, self.both = table, reading, False
        self._units = next(iter(table.headed("unit")), -1)
        self._mass_units = next(iter(table.headed("mass_unit")), self._units)
        weights = [] if "tonnes" in reading.choices.columns else table.headed("mass", "kilograms")
        self._mass = table.roles.get("tonnes", next(iter(weights), -1))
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
            facts = {"value": shown(single), "name": table.title("one_heat")}
            raise Refusal(say("“{value}” under “{name}” is neither yes nor no.", **facts))
        one_heat = values.says_yes(single) or plain(heat) in _ONE_HEAT
        named = None if is_blank(heat) or plain(heat) in _ONE_HEAT | _ANY_HEAT else str(heat)
        bundles, tonnes = self._amount(row, material)
        return Line(material, bundles, tonnes, named, one_heat)

    def _amount(self, row: Row, material: str) -> tuple[int, float | None]:
        table = self._table
        quantity, mass = _given(table.cell(row, "quantity")), _given(row.cells.get(self._mass, ""))
        written = table.cell(row, "quantity") or table.cell(row, "tonnes")
        if not quantity and not mass and re.match("[0-9]", written):
            quantity = written  # 0 of something is no line of one bundle
        if not quantity:
            return 1, self._weight(row, mass) if mass else None
        figure, unit = values.figure_and_unit(quantity)
        unit = unit or plain(row.cells.get(self._units, ""))
        heading = table.header.cells.get(table.roles.get("quantity", -1), "")
        unit = unit or values.unit_in(heading, values.MASS_UNITS) or ""
        if figure and unit in values.MASS_UNITS and (kg := values.read_mass(figure, unit)):
            return 1, kg / 1000
        count = None if self._counts.unclear(figure) else self._counts.read(figure)
        if count is None or not 1 <= count <= MAX_BUNDLES or not values.COUNT_UNIT.fullmatch(unit):
            text = say(
                "The quantity of {material} must be whole bundles, or a mass such as 12 t, not “{value}”.",
                material=shown(material),
                value=shown(f"{quantity} {row.cells.get(self._units, '')}".strip()),
            )
            raise Refusal(text)
        self.both |= bool(mass) and "tonnes" in table.roles
        return count, None

    def _weight(self, row: Row, text: str) -> float:
        """In tonnes. The row's own unit is surer than its heading's."""
        beside = plain(row.cells.get(self._mass_units, ""))
        unit = beside if beside in values.MASS_UNITS else self._mass_unit
        if unit is None and text[-1].isdigit():
            values.read_mass(text, "t")  # what is no number at all is a fault
            unit = self._mass_unit = self._ask_unit(row, text)
        return values.read_mass(text, unit) / 1000

    def _ask_unit(self, row: Row, text: str) -> str:
        facts = {"value": shown(text), "row": row.number, "name": self._table.listed([self._mass])}
        cause = say("“{value}” in row {row} under “{name}” could be tonnes or kilograms.", **facts)
        return self._reading.ask(Question("amounts", cause, UNIT_NAMES["mass"], [row.number]))


def _given(text: str) -> str:
    """An ERP writes 0 in the column that a line doesn't use."""
    return "" if re.fullmatch(r"[-–—]?|NULL|[0.,]+ ?[^\W\d]*", text) else text
