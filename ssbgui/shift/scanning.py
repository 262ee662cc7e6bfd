"""From what a scanner typed to the bundle, stack or door that it saw, whatever it added or garbled."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.shift import barcodes
from ssbgui.shift.actions.changes import LONGEST_TAG
from ssbgui.shift.state.state import State

# ISO/IEC 15424: "]", a letter for the kind of barcode, and a modifier. Other keyboards type "]" differently.
_SYMBOLOGY = re.compile(r"\][A-Za-z][0-9A-Za-z]")
_GARBLED_SYMBOLOGY = re.compile(r"[+đ$][A-Za-z][0-9&é\"à]")
_SHORTEST_INNER_NUMBER = 5  # a shorter tag inside a longer number is there by chance
_LOOKALIKES = str.maketrans("zoil", "y011")


# What a PC types, and what the scanner meant. A scanner presses keys, and the PC's layout gives them letters.
_LAYOUTS = (
    str.maketrans("yzYZß-?Ö§", "zyZY-/_:#"),  # a US scanner on a German PC
    str.maketrans("yzYZ'-?Č", "zyZY-/_:"),  # a US scanner on a Slovenian PC
    str.maketrans("yzYZ/&?>", "zyZY-/_:"),  # a German or Slovenian scanner on a US or British PC
    str.maketrans("&é\"'(-è_çà)!aqzwAQZW,?:", "1234567890-/qawzQAWZmM."),  # a US scanner on a French PC
    str.maketrans("yzYZ", "zyZY"),
)


class Scan(NamedTuple):
    raw: str
    text: str  # without what the scanner is known to add
    tag: str | None
    sure: bool  # if not, the operator is asked before the tag is used
    steps: list[Message]
    prefix: str = ""  # what surrounded the tag, and is not yet known as the site's own
    suffix: str = ""
    stack: str | None = None  # it was no tag, but this stack's label or name
    door: str | None = None  # or this door's. The bay of a hall without doors has a blank name

    @property
    def is_place(self) -> bool:
        return self.stack is not None or self.door is not None

    @property
    def shown(self) -> str:
        """With the signs that can't be seen."""
        return "".join(_visible(sign) for sign in self.raw)


def read(raw: str, state: State) -> Scan:
    tags = _Tags(state.used_tags)
    text, steps = "".join(sign for sign in raw[: 4 * LONGEST_TAG] if sign.isprintable()).strip(), []
    if text != raw.strip("\r\n\t"):
        steps.append(say("Spaces and control signs were left out."))
    if not tags.find(text) and _SYMBOLOGY.match(text) and text[3:]:
        steps.append(say("{prefix} only names the kind of barcode, and was left out.", prefix=text[:3]))
        text = text[3:].strip()
    whole = text
    if not tags.find(text) and (bare := _without(text, *state.scanner)) != text:
        steps.append(say("The site's own prefix or suffix was left out."))
        text = bare
    if not (tag := tags.find(text)) and (tag := tags.find(bare := _without_marks(text))):
        steps.append(say("The signs around the tag were left out."))
        text = bare
    if tag:
        steps += [say("Capital and small letters differ.")] if _only_case(tag, text) else []
        return Scan(raw, text, tag, True, [*steps, say("This is {tag}.", tag=tag)])
    if place := _place(Scan(raw, text, None, True, steps), whole, state):
        return place
    if tag := next(_in_other_layouts(text, tags, state.scanner), None):
        why = say(
            "This may be {tag}, with the scanner set to another keyboard layout than the PC. "
            "Set both to the same.",
            tag=tag,
        )
        return Scan(raw, text, tag, False, [*steps, why])
    if inner := next(tags.inside(text), None):
        tag, prefix, suffix = inner
        why = say("This may be {tag}, with the site's own prefix or suffix.", tag=tag)
        return Scan(raw, text, tag, False, [*steps, why], prefix, suffix)
    return Scan(raw, text, None, False, [*steps, say("No bundle has the tag {tag}.", tag=text)])


def near(text: str, state: State) -> list[str]:
    """The other tags that this one could be a misreading of. The next number in a series is none."""
    known = state.known_tags
    if text in known and text not in state.yard.bundles:  # it was announced just so
        return []
    scan, tags = read(text, state), _Tags(known)
    skeleton = _skeleton(scan.text)
    found = [
        *([scan.tag] if scan.tag else []),
        *_in_other_layouts(scan.text, tags, state.scanner),
        *sorted(tag for tag in known if skeleton and _skeleton(tag) == skeleton),
    ]
    return [tag for tag in dict.fromkeys(found) if tag != text]


def _place(scan: Scan, whole: str, state: State) -> Scan | None:
    """By our own label, or by the bare name, which a plant's own labels may carry."""
    stacks, doors = list(state.yard.stacks), [door.name for door in state.yard.site.all_doors]
    found = {name: scan._replace(door=name) for name in doors if name}
    found |= {name: scan._replace(stack=name) for name in stacks}
    found |= {barcodes.of_door(name): scan._replace(door=name) for name in doors}
    found |= {barcodes.of_stack(name): scan._replace(stack=name) for name in stacks}
    texts = [whole, scan.text, _without_marks(scan.text)]
    texts += [whole[3:]] if _GARBLED_SYMBOLOGY.match(whole) else []
    label = next(filter(None, map(_Tags(found).find, texts)), None)
    return found[label] if label else None


def _only_case(one: str, other: str) -> bool:
    return one != other and one.casefold() == other.casefold()


class _Tags:
    def __init__(self, tags: Collection[str]) -> None:
        self._tags = tags
        self._folded: dict[str, str | None] = {}
        for tag in tags:
            for spelling in {tag.casefold(), barcodes.of_bundle(tag).casefold()}:
                self._folded[spelling] = None if spelling in self._folded else tag

    def find(self, text: str) -> str | None:
        """Caps Lock is forgiven, unless two tags differ only by it."""
        return text if text in self._tags else self._folded.get(text.casefold())

    def inside(self, text: str) -> Iterator[tuple[str, str, str]]:
        """Each tag within the text, the longest first, with what is before and after it. B5 is not in B51."""
        for length in range(min(len(text) - 1, LONGEST_TAG), 1, -1):
            for start in range(len(text) - length + 1):
                end = start + length
                splits = any(
                    0 < cut < len(text) and text[cut - 1 : cut + 1].isdigit() for cut in (start, end)
                )
                if (length >= _SHORTEST_INNER_NUMBER or not splits) and (tag := self.find(text[start:end])):
                    yield tag, text[:start], text[end:]


def _in_other_layouts(text: str, tags: _Tags, own: tuple[str, str]) -> Iterator[str]:
    for typed in (text, text[3:]) if _GARBLED_SYMBOLOGY.match(text) else (text,):
        for layout in _LAYOUTS:
            meant = typed.translate(layout)
            if tag := tags.find(meant) or tags.find(_without(meant, *own)):
                yield tag


def _without(text: str, prefix: str, suffix: str) -> str:
    bare = re.sub(rf"\A{re.escape(prefix)}|{re.escape(suffix)}\Z", "", text, flags=re.IGNORECASE).strip()
    return bare or text


def _without_marks(text: str) -> str:
    """Such as the stars of Code 39."""
    return re.sub(r"\A[\W_]+|[\W_]+\Z", "", text)


def _skeleton(tag: str) -> str:
    """What is left when signs, leading zeros and letters that are easily confused make no difference."""
    plain = re.sub(r"[\W_]", "", tag.replace("ß", "").casefold()).translate(_LOOKALIKES)
    return re.sub(r"(?<![0-9])0+(?=[0-9])", "", plain)


def _visible(sign: str) -> str:
    if sign == " ":
        return "␣"
    names = {"\t": "Tab", "\r": "Enter", "\n": "Enter", "\x02": "STX", "\x03": "ETX", "\x1d": "GS"}
    return sign if sign.isprintable() else f"<{names.get(sign, f'{ord(sign):02X}')}>"
