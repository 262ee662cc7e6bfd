"""Bundles, stacks, moves and runs, in plain Python."""

from ssbgui.yard.build.layout import BadLayout, Entry, build_yard, empty_yard, entries, floor_is_guessed, gaps
from ssbgui.yard.build.random_yards import random_yard, with_arrivals
from ssbgui.yard.bundle import Bundle, Place
from ssbgui.yard.facts import FactBook, Facts
from ssbgui.yard.geometry import Geometry
from ssbgui.yard.measures import Crane, Point, Size
from ssbgui.yard.move import DeadEnd, Forbidden, IllegalMove, Move
from ssbgui.yard.orders.loads import Line, Load, Outlook
from ssbgui.yard.past import Booking, Past
from ssbgui.yard.run import Run, Tally
from ssbgui.yard.site import Door, Site, Storage
from ssbgui.yard.stack import Stack
from ssbgui.yard.text.headings import FactColumns
from ssbgui.yard.view import View, look
from ssbgui.yard.working import Delivery, WorkingYard, batch_key
from ssbgui.yard.yard import Yard
