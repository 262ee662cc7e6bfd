"""The folder through which a shift and the plant's ERP send each other files."""

from ssbgui.shift.exchange.inbox import Refused
from ssbgui.shift.exchange.link import Exchange, News, Status

__all__ = ["Exchange", "News", "Refused", "Status"]
