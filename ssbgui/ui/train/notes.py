"""What is written on each bundle of a working yard, in place of an order number."""

from datetime import date

from ssbgui.training.exercise import Exercise
from ssbgui.training.jobs import DeliveryJob
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.display import Display
from ssbgui.yard.facts import FactBook, Facts

# With more, the board would have to be scrolled. The material is then in the tooltip.
LONGEST_MATERIAL, MOST_STACKS = 6, 5


def shows_materials(exercise: Exercise) -> bool:
    yard = exercise.yard
    brief = all(len(yard.facts[tag].material or "") <= LONGEST_MATERIAL for tag in yard.bundles)
    return brief and len(yard.stacks) <= MOST_STACKS


def label_bundles(display: Display, exercise: Exercise) -> None:
    display.known, display.notes, display.today = exercise.known, {}, None
    if not (work := exercise.work):
        return
    bundles = [*exercise.yard.bundles.values()]
    bundles += [bundle for job in work.jobs if isinstance(job, DeliveryJob) for bundle in job.bundles]
    book, brief = FactBook(bundles, exercise.yard.site.facts), shows_materials(exercise)
    display.today = work.today
    display.notes = {bundle.tag: _note(book[bundle.tag], work.today, brief) for bundle in bundles}


def _note(facts: Facts, today: date, with_material: bool) -> str:
    parts = [facts.material if with_material else None]
    if facts.due:
        parts.append(tr("{days}d", days=(facts.due - today).days))
    return " ".join(filter(None, parts))


def about(facts: Facts, today: date) -> str:
    """The same in full, for the bundle that has come in."""
    parts = [facts.material]
    if facts.due and facts.due > today:
        parts.append(tr("due in {n} [day|days]", n=(facts.due - today).days))
    elif facts.due:
        parts.append(tr("due now"))
    return ", ".join(filter(None, parts))
