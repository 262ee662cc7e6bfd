"""What the barcode on a printed label says.

A scanner types its text as keys, so letters such as č never arrive, and Y, Z and most signs arrive as others
where the scanner and the PC have different keyboard layouts. Such a name is printed as a number instead.
Labels stay up for years: never change these texts.
"""

import re
import zlib

EMPTY_SLOT = "SLOT.FREE"

_SAME_ON_ANY_KEYBOARD = re.compile(r"[A-Xa-x0-9]+(?: [A-Xa-x0-9]+)*")
_LONGEST = 24  # signs; with more, the bars get too thin for a label


def of_stack(name: str) -> str:
    return _of_place("ST", name)


def of_door(name: str) -> str:
    return _of_place("DR", name)


def of_bundle(tag: str) -> str:
    """The tag itself where that is possible, so that the ERP's scanners can read it too."""
    return tag if tag.isascii() and tag.isprintable() and len(tag) <= _LONGEST else _numbered("BN", tag)


def is_place(text: str) -> bool:
    """Whichever hall it is from."""
    return text.upper().startswith(("ST.", "DR.")) or text.upper() == EMPTY_SLOT


def _of_place(prefix: str, name: str) -> str:
    plain = _SAME_ON_ANY_KEYBOARD.fullmatch(name) and len(name) <= _LONGEST
    return f"{prefix}.{name}" if plain else _numbered(prefix, name)


def _numbered(prefix: str, name: str) -> str:
    return f"{prefix}..{zlib.crc32(name.encode(errors='replace')):010}"
