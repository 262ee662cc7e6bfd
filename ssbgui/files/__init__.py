"""Reading and writing layouts, pick lists and results."""

from ssbgui.files.disk import save_bytes
from ssbgui.files.export import write_yard
from ssbgui.files.layouts import read_yard
from ssbgui.files.native import yard_from_dict, yard_to_dict
from ssbgui.files.plans import move_to_dict, plan_to_dict, read_plan, replay
from ssbgui.files.tables import write_table

__all__ = [
    "move_to_dict", "plan_to_dict", "read_plan", "read_yard", "replay", "save_bytes", "write_table",
    "write_yard", "yard_from_dict", "yard_to_dict",
]  # fmt: skip
