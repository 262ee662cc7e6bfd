"""Regular expressions that are compiled at their first use, since most runs need few of them."""

import functools
import re
import unicodedata
from collections.abc import Callable

Test = Callable[[str], re.Match[str] | None]


class Pattern:
    def __init__(self, source: str, flags: int = 0) -> None:
        self._source, self._flags = source, flags

    @functools.cached_property
    def match(self) -> Test:
        return re.compile(self._source, self._flags).match

    @functools.cached_property
    def fullmatch(self) -> Test:
        return re.compile(self._source, self._flags).fullmatch

    @functools.cached_property
    def search(self) -> Test:
        return re.compile(self._source, self._flags).search

    @functools.cached_property
    def sub(self) -> Callable[[str, str], str]:
        return re.compile(self._source, self._flags).sub


def plain(text: str) -> str:
    """Only the letters and digits, without case or accents."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", text[:80].casefold()))
