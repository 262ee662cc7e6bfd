"""Reading and writing layouts, pick lists and results."""

from ssbgui.files.base.disk import save_bytes
from ssbgui.files.base.tables import write_table
from ssbgui.files.layouts.export import write_yard
from ssbgui.files.layouts.reader import read_yard
from ssbgui.files.plans import move_to_dict, plan_to_dict, read_plan, replay
from ssbgui.files.stored.native import yard_from_dict, yard_to_dict

__all__ = [
    "move_to_dict", "plan_to_dict", "read_plan", "read_yard", "replay", "save_bytes", "write_table",
    "write_yard", "yard_from_dict", "yard_to_dict",
]  # fmt: skip
