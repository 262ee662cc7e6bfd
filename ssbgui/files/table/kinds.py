"""The kinds of table, and which of their headings have a role in each."""

from dataclasses import dataclass

from ssbgui.files.base.sheet import MAX_ROWS
from ssbgui.yard.text.headings import meaning_of
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.vocabulary import USUAL_DETAIL


@dataclass(frozen=True)
class Kind:
    """What a reader looks for in a table."""

    name: str
    roles: tuple[str, ...]
    needed: tuple[str, ...] = ("bundle",)  # asked for when no heading is known
    keys: tuple[str, ...] = ("bundle",)  # a row of data has one of these
    facts: bool = True  # its other columns are the details of bundles
    past: bool = False  # it lists what has happened, so “shipped” is no reason to leave a row out
    most_rows: int = MAX_ROWS

    @property
    def filled(self) -> tuple[str, ...]:
        """The roles that each row of data fills, if the table has them."""
        return (
            ("event", "date", "time") if self.past else (*self.needed, *["tier"] * ("stack" in self.needed))
        )


LINE_ROLES = ("material", "quantity", "tonnes", "heat", "one_heat")
LAYOUT = Kind("layout", ("bundle", "stack", "tier", "slot", "order"), ("bundle", "stack"))
STOCK = Kind("stock", ("bundle", "stack", "tier", "slot"))
ARRIVALS = Kind("arrivals", ("bundle", "door"))
PICKS = Kind(
    "picks",
    ("bundle", "load", "date", "time", "door", "order", *LINE_ROLES),
    needed=(),
    keys=("bundle", "material"),
    facts=False,
)


def role_of(heading: str, kind: Kind = LAYOUT) -> str | None:
    """When a bundle is to leave is the truck's day in a pick list. In a history it is only a forecast."""
    meaning = meaning_of(heading)
    if meaning in ("due", "leaving") and not kind.past:
        meaning = "date"
    return meaning if meaning in kind.roles else None


def is_detail(heading: str) -> bool:
    return bool(USUAL_DETAIL.search(plain(heading)))
