"""From bytes to text. No file marks its code page, so the likeliest is taken, and said to be a guess."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from ssbgui.messages import Message, Refusal, say

CODE_PAGES = ("cp1250", "cp1252", "iso8859-2", "cp852", "cp850", "mac-roman", "cp1251")  # likeliest first

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ALPHABETS = (
    "čšžćđ",
    "äöüß",
    "áčďéěíňóřšťúůýž",
    "áäčďéíĺľňóôŕšťúýž",
    "ąćęłńóśźż",
    "áéíóöőúüű",
    "ăâîşţ",
    "àâçéèêëîïôœùûü",
    "áéíñóúü",
    "áàâãçéêíóôõú",
    "àèéìòù",
    "åäöæøé",
    "абвгдеёжзийклмнопрстуфхцчшщъыьэюяієїј",
)
_SIGNS = "\xa0°±×µ²³€£§–—‘’“”„…½¼¾"
# What settles the commonest confusions: Ø20 with Ř20, and pièce with pičce.
_LIKELY = re.compile(r"[Øø] ?\d|è(?:re|me|ce|ve|ge)s?\b|ffè")
_UNLIKELY = re.compile(r"[À-ž]{4}|ń[aeiouáéó]|[^\W\d]§|„(?!\w)|[a-z][À-ÖÙ-Þ]|[^\W\d][°±µ§€£„…][^\W\d]")
_MIXED_SCRIPTS = re.compile(r"[a-zA-Z][а-я]|[а-яА-Я][a-z]")
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
_INVISIBLE = {
    **dict.fromkeys([0xAD, 0x61C, 0xFEFF, 0x200B, 0x200C, 0x200E, 0x200F]),
    **dict.fromkeys([*range(0x202A, 0x202F), *range(0x2060, 0x206A)]),  # direction marks, and joiners
    **dict.fromkeys([0xA0, 0x2007, 0x2009, 0x202F], " "),
}


class Decoded(NamedTuple):
    text: str
    encoding: str
    doubt: Message | None = None


def clean(text: str) -> str:
    """Without what can't be seen, and with one spelling of each accent."""
    if not text.isascii() and len(text) < 2000:  # a long run of accents takes quadratic time to sort
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return text.strip().strip("\u200d")


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """Line ends all become \\n."""
    encoding, doubt = _marked(data) or encoding or _wide(data), None
    if encoding is None:
        encoding, doubt = _guess(data)
    try:
        text = data.decode(encoding)
        text.encode()  # a few codecs let half a character through
    except LookupError:
        raise Refusal(say("There is no encoding named {name}.", name=encoding)) from None
    except UnicodeError as error:
        if not _marked(data) and not _wide(data):
            refuse_binary(data[:4000].decode("latin-1"))
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise Refusal(say("Line {line} is not valid {name} text.", line=line, name=encoding)) from None
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return Decoded(text, encoding, doubt)


def refuse_binary(text: str) -> None:
    if len(_BINARY.findall(text[:4000])) > len(text[:4000]) / 25:
        raise Refusal(say("This is not a text file or a workbook. Save it as .xlsx or CSV."))


def _marked(data: bytes) -> str | None:
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def _wide(data: bytes) -> str | None:
    """UTF-16 and UTF-32 without a mark show by where their zero bytes are."""
    head = data[:400]
    zeros = tuple(head[i::4].count(0) > len(head) / 8 for i in range(4))
    return {
        (False, True, False, True): "utf-16-le",
        (True, False, True, False): "utf-16-be",
        (False, True, True, True): "utf-32-le",
        (True, True, True, False): "utf-32-be",
    }.get((zeros[0], zeros[1], zeros[2], zeros[3]))


def _guess(data: bytes) -> tuple[str, Message | None]:
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    if not broken or len(text) - len(text.encode("ascii", "ignore")) > 2 * broken:
        return "utf-8", None  # or mostly so, and then the broken line is named
    lines = dict.fromkeys(line[:400] for line in data.splitlines() if not line.isascii())
    sample = b"\n".join(list(lines)[:1000])
    readings = {name: sample.decode(name, "replace") for name in CODE_PAGES}
    best = min(readings, key=lambda name: _strangeness(readings[name]))
    if best in CODE_PAGES[:2] and data.decode("cp1250", "replace") == data.decode("cp1252", "replace"):
        return best, None
    words = [word for word in re.split(r'[\n\t ,;|"]+', readings[best]) if not word.isascii()] or [""]
    unsure = next((word for word in words if re.search(r"[^\W\x00-\x7fšžäöüßŠŽÄÖÜ]", word)), words[0])
    doubt = say(
        "The file doesn't name its encoding, and was read as {name}. Check the spelling of “{word}”.",
        name=best,
        word=unsure[:40],
    )
    return best, doubt


def _strangeness(text: str) -> float:
    """Real text keeps to the letters of one language, or nearly."""
    letters = {char.lower() for char in set(text) if not char.isascii() and char not in _SIGNS}
    foreign = min(len(letters - set(alphabet)) for alphabet in _ALPHABETS)
    unknown = len(letters - set("".join(_ALPHABETS)))
    unknown += len(letters) * bool(_MIXED_SCRIPTS.search(text))
    return foreign + 4 * unknown + 2 * bool(_UNLIKELY.search(text)) - 1.5 * bool(_LIKELY.search(text))
