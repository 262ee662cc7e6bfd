"""What the views show: one yard, its marks, the selection, and the move in the air."""

import time
from collections.abc import Callable, Mapping, Sequence
from datetime import date

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from ssbgui.ui.words import tr, worded
from ssbgui.ui.yard_view.colouring import SHADES, Colouring, ColourKey, colour_key, shade_colour
from ssbgui.ui.yard_view.doors import door_key, door_title, door_uses, keyed_doors
from ssbgui.ui.yard_view.marks import Look, Marks
from ssbgui.ui.yard_view.scene.flight import Flight, Stage
from ssbgui.ui.yard_view.scene.shape import Pose, beside, shape_of
from ssbgui.ui.yard_view.truck import Truck, on_board, truck_for
from ssbgui.yard import Bundle, Facts, Move, Place, Point, Stack, Storage, Yard
from ssbgui.yard.facts import facts_of

LARGE = 24  # with more stacks than this, a move is lost in a picture of them all


class Display(QObject):
    """It holds no rules and changes no yard. Its owner does, and then calls `refresh`."""

    rebuilt = Signal()  # the floor plan, or how it is drawn
    changed = Signal(object)  # the names of the stacks that look different
    moved = Signal()  # each frame of a move
    rested = Signal()  # the crane has finished a move
    pressed = Signal(str, str)  # a stack, and a tag or ""
    dropped = Signal(str, str)  # a tag, and the stack that it was dragged to

    def __init__(self, yard: Yard, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.yard = yard
        self.moves: Sequence[Move] = ()
        self.marks = Marks()
        self.known: int | None = None  # how many order numbers are shown; None is all
        self.storage: Storage | None = None  # None is the yard's own
        self.colouring: Colouring = "none"  # the user's choice
        self.fixed_colouring: Colouring | None = None  # a lesson's, which goes before the user's
        self.today: date | None = None  # for the colours by due date
        self.notes: Mapping[str, str] = {}  # by tag; shown in place of the order numbers
        self.draggable = False
        self.overview = False  # the whole hall is shown in full colour, until the crane first moves
        self.arriving: Bundle | None = None
        self.speed = 1.0
        self.selected: str | None = None
        self.selected_stack: str | None = None
        self.flight: Flight | None = None
        self.stage: Stage = "landed"
        self.time = 0.0
        self.orders: dict[str, int] = {}  # the order numbers that may be shown
        self.looks: dict[str, Look] = {}
        self.shades: dict[str, int] = {}  # 0 leaves first
        self.key = ColourKey()
        self.truck = Truck()
        self.longest = 0.0  # metres
        self._given_truck: tuple[str, int, int, str] | None = None
        self._keyed: object = None
        self._tagged: list[Mapping[str, object]] = [{}] * 5
        self._details: Mapping[str, object] = {}
        self._barred: set[str] = set()
        self._land: Callable[[], object] | None = None
        self._plan: object = None
        self._bay: object = None
        self._stacks: dict[str, Stack] = {}
        self._pointed: set[Place | None] = set()
        self._ticked = 0.0
        self._timer = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        self.show(yard)

    @property
    def way_in(self) -> str:
        """The key of the door at which the arriving bundle waits."""
        door = self.move.door if self.move and self.in_flight and not self.move.source else self.marks.door
        return door_key(self.yard.site.door(door if self.marks.destination or self.in_flight else "", "in"))

    @property
    def way_out(self) -> str:
        """The key of the door at which the truck stands."""
        return door_key(self.yard.site.door(self.truck.door, "out"))

    @property
    def move(self) -> Move | None:
        """The one that the crane is busy with."""
        return self.flight.move if self.flight else None

    @property
    def lifted(self) -> str | None:
        """The bundle on the hook. The yard has it in its old place until it lands."""
        return self.flight.move.tag if self.flight and self.stage == "carrying" else None

    @property
    def in_flight(self) -> bool:
        """A move has begun, and has not landed."""
        return self._land is not None

    def show(self, yard: Yard, moves: Sequence[Move] = (), marks: Marks | None = None) -> None:
        """Jump to this yard, giving up any move in the air. `moves` led to it, and may grow later."""
        self.yard, self.moves, self.marks = yard, moves, marks or Marks()
        self.overview &= not moves
        self._ground()
        self._survey()
        last = moves[-1].destination if moves else None
        if last and last.stack in yard.stacks:
            self.hook = self.shape.at(yard, last)._replace(z=self.shape.clear)
        else:
            start = yard.geometry.crane_after(moves[-1] if moves and not last else None)
            self.hook = beside(start, Pose(0, 0, self.shape.clear))
        self.longest = max((yard.facts[tag].length or 0 for tag in yard.facts.details), default=0)
        self.refresh()

    def mark(self, marks: Marks) -> None:
        self.marks = marks
        self.refresh()

    def select(self, stack: str | None, tag: str | None = None) -> None:
        self.selected_stack, self.selected = stack, tag
        self.refresh()

    def set_truck(self, name: str | None, first_move: int = 0, size: int = 0, door: str = "") -> None:
        """A truck that the yard has no load for. It takes the dispatches from `first_move` on."""
        self._given_truck = None if name is None else (name, first_move, size, door)
        self.refresh()

    def set_style(self, storage: Storage, colouring: Colouring) -> None:
        reshaped = storage != self.shape.storage
        self.storage, self.colouring = storage, colouring
        self._survey()
        if reshaped and self.flight and self.in_flight:  # carry on from the same point of the new path
            share = self.time / self.flight.landed_at
            self.flight = Flight(self.flight.move, self.yard, self.shape, *self._takeoff)
            self.time = share * self.flight.landed_at
            self.hook, self.stage = self.flight.at(self.time)
        self.refresh()

    def refresh(self) -> None:
        """Call after a change to the yard, or to `known` or `arriving`."""
        yard, colouring = self.yard, self.fixed_colouring or self.colouring
        self._survey()
        self.orders, self.looks = yard.next_orders(self.known), self.marks.looks()
        self.shades = self._shades() if colouring == "order" else {}
        self.truck = self._truck(self.move)
        if self.selected in yard.bundles:
            self.selected_stack = yard.place(self.selected).stack
        else:
            self.selected = None
        if self.selected_stack not in yard.stacks:
            self.selected_stack = None
        stacks, legend = self._changed_stacks(), self.key.legend
        material = self.facts(self.selected).material if self.selected and colouring == "material" else None
        if (keyed := (id(yard), colouring, self.today, material)) != self._keyed:
            self._keyed, self.key = keyed, colour_key(colouring, yard, self.today, material)
        floor = [(s.name, s.position, s.size, s.closed, s.unconfirmed) for s in yard.stacks.values()]
        plan = (self.shape, self.doors, yard.has_rules, self.longest, bool(self.notes), floor)
        if plan != self._plan or legend != self.key.legend:
            self._plan = plan
            self.rebuilt.emit()
        self.changed.emit(stacks)

    def _survey(self) -> None:
        self.shape = shape_of(self.yard, self.storage or self.yard.site.storage)
        self.doors = keyed_doors(self.yard.site)

    # How a bundle looks

    def facts(self, tag: str) -> Facts:
        """Also of a bundle that is arriving, or on the truck."""
        if tag not in self.yard.bundles:
            for bundle in (self.arriving, *self.truck.bundles):
                if bundle and bundle.tag == tag:
                    return facts_of(bundle.details, self.yard.site.facts)
        return self.yard.facts[tag]

    def tint(self, tag: str) -> str | None:
        if tag in self.shades:
            return shade_colour(self.shades[tag] / (SHADES - 1))
        return self.key.colour(self.facts(tag))

    def note(self, tag: str) -> str | None:
        """What is written under its tag."""
        if self.notes:
            return self.notes.get(tag, "")
        return self.key.note(self.facts(tag)) or (str(self.orders[tag]) if tag in self.orders else None)

    def is_unconfirmed(self, tag: str) -> bool:
        """Whether its place is a guess."""
        stack = self.yard.stacks.get(self.stack_of(tag))
        return tag in self.marks.unconfirmed or bool(stack and stack.unconfirmed)

    def looks_of(self, tag: str) -> tuple[object, ...]:
        """All that a view may show of it, to tell whether it has to be drawn again."""
        marked = (self.looks.get(tag), tag == self.lifted, self.is_unconfirmed(tag))
        return *marked, self.shades.get(tag), self.orders.get(tag), self.notes.get(tag), self.facts(tag)

    def length(self, tag: str | None) -> float:
        return self.shape.drawn_length(self.facts(tag).length if tag else None, self.longest)

    # Where the move is

    def stack_of(self, tag: str) -> str:
        """Or the key of its door, if it has yet to come in or has left."""
        if tag in self.yard.bundles:
            return self.yard.place(tag).stack
        return self.way_in if self.arriving and self.arriving.tag == tag else self.way_out

    def position_of(self, tag: str) -> Point:
        name = self.stack_of(tag)
        return (self.yard.stacks.get(name) or self.doors[name]).position

    def move_ends(self) -> tuple[str | None, str | None]:
        """The stacks or doors of the lift and of the landing, as far as the marks give them away."""
        marks = self.marks
        lift = marks.chosen or (self.arriving and marks.destination and self.arriving.tag)
        start = self.stack_of(lift) if lift else None
        if marks.destination:
            return start, marks.destination.stack
        return start, self.way_out if lift and lift in (marks.target, *marks.wanted) else None

    def involved(self) -> set[str]:
        """In a large yard, the stacks of the move. The scene dims the others, unless it is coloured."""
        marks, move = self.marks, self.move
        if len(self.yard.stacks) <= LARGE or self.key.legend or self.overview:
            return set()
        tags = marks.target, marks.chosen, *marks.wanted, *marks.refused
        names = {self.stack_of(tag) for tag in tags if tag}
        names |= {p.stack for p in (marks.destination, move and move.source, move and move.destination) if p}
        if not names:
            return set()
        return names | self.doors.keys() | set(filter(None, (marks.refused_stack, self.selected_stack)))

    def describe(self, stack: str, tag: str | None) -> str:
        """For tooltips and screen readers. It gives away no hidden order number."""
        if door := self.doors.get(stack):
            truck = self.truck.name if stack == self.way_out else ""
            named = [door.name, door_uses()[door.use], truck] if door.name else [truck or door_title(door)]
            return tag or " · ".join(filter(None, named))
        if not tag:
            here = self.yard.stacks[stack]
            if here.closed:
                return tr("Stack {stack} is closed.", stack=stack)
            if stack in self.marks.forbidden:
                return worded(self.marks.forbidden[stack])
            if here.unconfirmed:
                return tr("The places in stack {stack} are unconfirmed.", stack=stack)
            return tr("Stack {stack} has room for {n} [bundle|bundles].", stack=stack, n=here.room)
        lines = [tag, tr("Stack {stack}, tier {tier}, slot {slot}", **self.yard.place(tag)._asdict())]
        if self.is_unconfirmed(tag):
            lines[-1] += " · " + tr("unconfirmed")
        if tag in self.orders:
            lines.append(tr("Order number {order}", order=self.orders[tag]))
        elif self.facts(tag).hold:
            lines.append(tr("On hold"))
        elif self.notes:
            lines += filter(None, [self.notes.get(tag)])
        else:
            lines.append(tr("Not ordered") if self.known is None else tr("Order not known yet"))
        if stack in self.marks.forbidden:
            lines.append(worded(self.marks.forbidden[stack]))
        if above := len(self.yard.blockers(tag)):
            lines.append(tr("Under {n} [bundle|bundles]", n=above))
        return "\n".join(lines + [f"{key}: {value}" for key, value in self.yard.bundles[tag].details.items()])

    # The crane

    def carry(self, move: Move, land: Callable[[], object]) -> None:
        """Animate a move. `land` is called once, as the bundle lands, and must apply it to the yard."""
        self.land_now()
        self.stage, self.overview = "fetching", False
        truck = self._truck(move)
        self._takeoff = (self.hook, truck.place(len(truck.bundles)))
        self.flight, self._land = Flight(move, self.yard, self.shape, *self._takeoff), land
        self.time = 0.0
        self.resume()
        self.refresh()

    def land_now(self) -> None:
        if self.flight and self.in_flight:
            self.advance(self.flight.seconds + 1, quietly=True)

    def hold(self) -> None:
        """Stop the crane where it is."""
        self._timer.stop()

    def resume(self) -> None:
        if self.flight:
            self._ticked = time.monotonic()
            self._timer.start()

    def advance(self, seconds: float, *, quietly: bool = False) -> None:
        flight, stage = self.flight, self.stage
        if flight is None:
            return
        self.time += seconds
        self.hook, self.stage = flight.at(self.time)
        if self.stage == "landed" and self._land:
            land, self._land = self._land, None
            land()
        if self.stage != stage:
            self.refresh()
        self.moved.emit()
        if self.flight is flight and self.time >= flight.seconds:  # `land` may have begun something else
            self._ground()
            if not quietly:
                self.rested.emit()
            if self.flight is None:  # the truck may leave, and the last move's stacks are done with
                self.refresh()

    def _tick(self) -> None:
        now = time.monotonic()
        elapsed, self._ticked = min(now - self._ticked, 0.25), now
        self.advance(elapsed * self.speed)

    def _ground(self) -> None:
        self._timer.stop()
        self.flight, self._land, self.stage = None, None, "landed"

    def _truck(self, move: Move | None) -> Truck:
        if self._given_truck:
            name, first, size, door = self._given_truck
            door = move.door if move and not move.destination else door
            return Truck(name, on_board(self.moves[first:]), size, door)
        return truck_for(self.yard, self.moves, move, self.stage == "landed")

    def _changed_stacks(self) -> set[str]:
        """Since the last call."""
        yard, marks = self.yard, self.marks
        stacks = {name for name, stack in yard.stacks.items() if stack is not self._stacks.get(name)}
        doubted = dict.fromkeys(marks.unconfirmed)
        tagged: list[Mapping[str, object]] = [self.orders, self.looks, self.shades, dict(self.notes), doubted]
        for old, new in zip(self._tagged, tagged, strict=True):
            if old != new:
                stacks |= {self.stack_of(tag) for tag, _ in old.items() ^ new.items()}
        if (details := yard.facts.details) is not (known := self._details):
            stacks |= {self.stack_of(tag) for tag in {*details, *known} if details.get(tag) != known.get(tag)}
            self._details = details
        pointed = {yard.place(self.lifted) if self.lifted in yard.bundles else None, marks.destination}
        barred = set(marks.forbidden)
        stacks |= {place.stack for place in pointed ^ self._pointed if place} | barred ^ self._barred
        if (bay := (self.truck, self.way_in, self.arriving, self.arriving and self.lifted)) != self._bay:
            stacks |= self.doors.keys()
        self._stacks, self._tagged, self._bay = dict(yard.stacks), tagged, bay
        self._pointed, self._barred = pointed, barred
        return stacks & (yard.stacks.keys() | self.doors.keys())

    def _shades(self) -> dict[str, int]:
        ranks = {order: rank for rank, order in enumerate(dict.fromkeys(self.orders.values()))}
        return {tag: ranks[order] * SHADES // len(ranks) for tag, order in self.orders.items()}
