"""The types of a journal's entries. Importing a module makes its kinds readable, so each is listed here."""

from ssbgui.shift.entries import course, crane, erp, orders, stock, stocktake
from ssbgui.shift.entries.base import Change, read

__all__ = ["Change", "course", "crane", "erp", "orders", "read", "stock", "stocktake"]
