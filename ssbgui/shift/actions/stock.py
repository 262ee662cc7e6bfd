"""Merging the ERP's stock into a running shift. Details are taken; a person decides about the rest."""

from collections.abc import Iterator, Mapping, Sequence

from ssbgui.files.base.cells import loose_name
from ssbgui.files.layouts.bundle_lists import Listed
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions.changes import restocked
from ssbgui.shift.entries import Change
from ssbgui.shift.entries.erp import ErpFollowed, RecordKept, StockMerged, StockSent
from ssbgui.shift.state.records import Difference
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import sentences
from ssbgui.yard import Bundle, Entry, Place, Yard
from ssbgui.yard.build import corrections
from ssbgui.yard.facts import superseded
from ssbgui.yard.text.headings import fact_of, headings_of


def merge(state: State, listed: Sequence[Listed], columns: Sequence[str] = ()) -> Change:
    """Orders and loads stay as they are. `columns` are the export's details, also the blank ones."""
    if not listed:
        raise Refusal(say("The stock file lists no bundles."))
    ours = {**state.expected, **state.ours}
    given = {*columns, *(name for row in listed for name in row.bundle.details)}
    updates = {
        tag: update
        for row in listed
        if (tag := row.bundle.tag) in ours and (update := _update(state, ours[tag], row.bundle, given))
    }
    found = list(_differences(state, listed))
    differences = [each for each in found if each not in state.dismissed]
    said = [say("Details of {n} [bundle|bundles] updated.", n=len(updates))]
    if differences:
        said.append(say("{n} [difference needs|differences need] a decision.", n=len(differences)))
    return StockMerged(
        updates,
        tuple(differences),
        dismissed=tuple(each for each in found if each in state.dismissed),
        listed={row.bundle.tag: row.bundle.details for row in listed if row.bundle.tag not in ours},
        said=sentences(said),
    )


def describe(state: State, difference: Difference) -> Message:
    yard, tag, theirs = state.yard, difference.tag, difference.place and _where(difference.place)
    if difference.kind == "absent":
        return say("{tag} is in {ours}, but not in the ERP's stock.", tag=tag, ours=_where(yard.place(tag)))
    if difference.kind == "place":
        ours = _where(yard.place(tag))
        return say("{tag} is in {ours}. The ERP has it in {theirs}.", tag=tag, ours=ours, theirs=theirs)
    if tag in state.missing:
        return say("{tag} is missing, but the ERP still lists it.", tag=tag)
    if tag in state.dispatched:
        return say("{tag} has left on a truck, but the ERP still lists it.", tag=tag)
    if theirs:
        return say("The ERP has {tag} in {theirs}, but it is not in the yard.", tag=tag, theirs=theirs)
    return say("The ERP lists {tag}, but it is not in the yard.", tag=tag)


def dismiss(state: State, tag: str | None) -> Change:
    """Our record is right. The same difference in the next export is not asked about again."""
    chosen = _chosen(state, tag)
    said = say("Record kept for {n} [bundle|bundles]", n=len(chosen))
    return RecordKept(tuple(each.tag for each in chosen), (*state.dismissed, *chosen), said=said)


def accept(state: State, tag: str | None) -> Change:
    """The ERP is right. Of all differences, those stay open that it can't be right about."""
    chosen = _chosen(state, tag)
    if tag is None:  # an export lags behind the crane, so these are brought back only one by one
        gone = {*state.dispatched, *state.missing}
        chosen = [each for each in chosen if each.kind != "unknown" or each.tag not in gone]
    places, settled, faults = _Places(state.yard), [], []
    for difference in sorted(chosen, key=lambda each: ("absent", "place", "unknown").index(each.kind)):
        try:
            places.follow(difference)
            settled.append(difference)
        except Refusal as refusal:
            faults.append(refusal)
    if not settled:
        raise faults[0] if faults else Refusal(say("Decide about these bundles one by one."))
    new = {each.tag: state.newcomer(each.tag) for each in settled if each.kind == "unknown"}
    said = say("Record of {tag} changed to the ERP's", tag=tag) if tag else None
    return ErpFollowed(
        settled=tuple(each.tag for each in settled),
        unconfirmed=tuple(sorted(places.guessed)),
        expected={tag: bundle.details for tag, bundle in new.items() if tag not in state.missing},
        found=tuple(each.tag for each in settled if each.kind == "unknown" and each.place),
        lost=tuple(each.tag for each in settled if each.kind == "absent"),
        edits=restocked(state, places.yard(new)),
        said=said or say("Record of {n} [bundle|bundles] changed to the ERP's", n=len(settled)),
    )


def announce_all(state: State) -> Change:
    if state.exchange is None:
        raise Refusal(say("Choose an exchange folder first."))
    return StockSent(said=say("Stock of {n} [bundle|bundles] sent to the ERP", n=len(state.yard.bundles)))


def _update(state: State, ours: Bundle, theirs: Bundle, given: set[str]) -> dict[str, str]:
    """A column of the export replaces our detail of the same name, or of the same fact under another."""
    update = dict.fromkeys(sorted(superseded(ours.details, given)), "") | dict(theirs.details)
    if ours.tag in state.held_here:
        holds = headings_of((*ours.details, *theirs.details), state.yard.site.facts).get("hold", ())
        update = {
            name: text for name, text in update.items() if name not in holds and fact_of(name) != "hold"
        }
    return {name: text for name, text in update.items() if ours.details.get(name, "") != text}


def _differences(state: State, listed: Sequence[Listed]) -> Iterator[Difference]:
    yard, names = state.yard, {loose_name(name): name for name in state.yard.stacks}
    for row in listed:
        tag, place = row.bundle.tag, None
        if row.stack:
            stack = row.stack if row.stack in yard.stacks else names.get(loose_name(row.stack), row.stack)
            place = Place(stack, row.tier or 0, row.slot or 0)
        if tag in yard.bundles:
            if not (difference := Difference("place", tag, place)).agrees_with(yard.place(tag)):
                yield difference
        elif tag != state.hooked and (place or tag not in state.expected):
            yield Difference("unknown", tag, place)
    tags = {row.bundle.tag for row in listed}
    yield from (Difference("absent", tag) for tag in yard.bundles if tag not in tags)


def _chosen(state: State, tag: str | None) -> list[Difference]:
    if chosen := [each for each in state.differences if tag in (None, each.tag)]:
        return chosen
    raise Refusal(say("The ERP and the record agree on that now."))


def _where(place: Place) -> Message:
    if place.tier and place.slot:
        return say("stack {stack}, tier {tier}, slot {slot}", **place._asdict())
    if place.tier:
        return say("stack {stack}, tier {tier}", stack=place.stack, tier=place.tier)
    return say("stack {stack}", stack=place.stack)


class _Places:
    """Many corrections at once. Tiers settle only at the end, so their sequence doesn't matter."""

    def __init__(self, yard: Yard) -> None:
        self._yard = yard
        self._of = {tag: yard.place(tag) for tag in yard.bundles}
        self._at = {place: tag for tag, place in self._of.items()}
        self._touched: set[str] = set()
        self._without_tiers: set[str] = set()  # stacks in which the ERP names no tier for a bundle
        self.guessed: set[str] = set()

    def follow(self, difference: Difference) -> None:
        tag, old = difference.tag, self._of.get(difference.tag)
        if difference.kind == "absent":
            self._put(tag, None)
        elif difference.place:
            place = self._slot(difference.place, tag)
            other = self._at.get(place, tag)
            if other != tag and old is None:
                raise Refusal(say("{tag} is recorded there. Correct {tag} first.", tag=other))
            self._put(other, None)
            self._put(tag, place)
            self._without_tiers |= set() if difference.place.tier else {place.stack}
            self.guessed -= {tag}
            self.guessed |= {tag} if place != difference.place else set()
            if other != tag:
                self._put(other, old)
                self.guessed.add(other)

    def yard(self, new: Mapping[str, Bundle]) -> Yard:
        bundles, stock = {**self._yard.bundles, **new}, []
        filled = {(place.stack, place.tier) for place in self._at}
        for place, tag in self._at.items():
            if place.stack in self._touched:
                tier = sum((place.stack, below) in filled for below in range(1, place.tier + 1))
                stock.append(Entry(bundles[tag], place._replace(tier=tier)))
        yard = corrections.with_stacks(self._yard, map(self._yard.stack, sorted(self._touched)), stock)
        return corrections.doubted(yard, self._without_tiers)

    def _put(self, tag: str, place: Place | None) -> None:
        if old := self._of.pop(tag, None):
            del self._at[old]
        if place:
            self._of[tag], self._at[place] = place, tag
        self._touched |= {each.stack for each in (old, place) if each}

    def _slot(self, given: Place, tag: str) -> Place:
        """Where the ERP gives no tier or slot, the first free one from the top tier on."""
        size = self._yard.stack(given.stack).size
        every = [Place(given.stack, t, s) for t in range(1, size.tiers + 1) for s in range(1, size.width + 1)]
        top = max((place.tier for place in every if self._at.get(place, tag) != tag), default=1)
        fitting = [
            p
            for p in every
            if given.slot in (0, p.slot) and (p.tier == given.tier or (not given.tier and p.tier >= top))
        ]
        free = [place for place in fitting if self._at.get(place, tag) == tag]
        if free or (given.tier and fitting):
            return (free or fitting)[0]
        if given.tier or given.slot:
            raise Refusal(say("No bundle can lie in {place}.", place=_where(given)))
        raise Refusal(say("Stack {stack} is at its height limit.", stack=given.stack))
