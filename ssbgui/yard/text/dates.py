"""Dates and times as plants write them, with every way in which each could be read."""

import contextlib
import re
from datetime import datetime, timedelta

from ssbgui.yard.text.patterns import Pattern

_MONTHS = (
    "jan(?:uary|uar|uarja)?|j[aä]n(?:ner)?", "feb(?:ruary|ruar|ruarja)?", "mar(?:ch|ec|ca|z)?|mär[z]?|mrz",
    "apr(?:il|ila)?", "may|mai|maja?", "jun(?:e|i|ij|ija)?", "jul(?:y|i|ij|ija)?", "a[uv]g(?:ust|usta)?",
    "sep(?:t|tember|tembra)?", "o[ck]t(?:ober|obra)?", "nov(?:ember|embra)?", "de[cz](?:ember|embra)?",
)  # fmt: skip
MONTH_NAME = f"(?:{'|'.join(_MONTHS)})"
_FURTHER_MONTHS = (  # French, Italian, Spanish, Polish and Dutch. Too many of them could begin a tag
    "janv|gen|ene|sty|januari", "f[eé]vr?|febb?r|lut", "mars|marzo|mrt|maart", "avr|abr|aprile|kwi",
    "mag|mayo|mei", "juin|giu|junio|cze", "juil|lug|julio|lip", "ao[uû]|ago|sie|augustus",
    "set|septi?emb|wrz", "ott|octo?u?bre|pa[zź]", "novi?embre|lis", "d[eéi]ci?embre|d[éi]c|gru",
)  # fmt: skip
_ANY_MONTHS = [rf"{usual}|(?:{more})[^\W\d]*" for usual, more in zip(_MONTHS, _FURTHER_MONTHS, strict=True)]

_DAYS = (
    "monday mon montag mo ponedeljek pon", "tuesday tue dienstag di torek tor",
    "wednesday wed mittwoch mi sreda sre", "thursday thu donnerstag do četrtek čet",
    "friday fri freitag fr petek pet", "saturday sat samstag sa sobota sob",
    "sunday sun sonntag so nedelja ned",
)  # fmt: skip
_WEEKDAY = Pattern(r"^(?:mo|tu|we|th|fr|sa|su|di|mi|do|so|po|to|sr|če|pe|ne)[^\W\d]*\.?,? +")
_CLOCK = Pattern(
    r"([0-9]{1,2})(?:([:.h])([0-9]{2})(?:\2([0-9]{2})(?:[.,][0-9]+)?)?)?(?: ?(?:([ap])\.? ?m\.?|uhr|h))?"
    r"(?: ?(?:z|utc|gmt|ces?t|mes?z|(?:utc|gmt)?[-+–] ?[0-9]{1,2}(?:[:.]?[0-9]{2})?(?: ?uhr)?))?"
)
_DAY = Pattern(
    r"(?P<a>[0-9]{4}|[0-9]{1,2})(?P<mark>[-/.]) ?(?P<b>[0-9]{1,2})(?P=mark) ?"
    r"(?P<c>[0-9]{4}|[0-9]{1,2}(?![0-9:]))?"
    rf"|(?P<day>[0-9]{{1,2}})(?:st|nd|rd|th)?[-/. ]*(?:de )?(?P<month>{'|'.join(_ANY_MONTHS)})"
    rf"[-/., ]*(?:de )?(?P<year>[0-9]{{4}}|[0-9]{{2}}(?![0-9:]))"
    rf"|(?P<named>{MONTH_NAME})\.? (?P<nth>[0-9]{{1,2}})(?:st|nd|rd|th)?,? (?P<of>[0-9]{{4}})"
    r"|(?P<digits>[0-9]{7,8})(?![0-9])|(?P<stamp>20[0-9]{6})(?=[0-9]{4}(?:[0-9]{2})?$)"
)
_SERIAL = Pattern(r"[3-6][0-9]{4}(?:[.,][0-9]+)?")  # as a spreadsheet counts days: 1982 to 2091
_FRACTION = Pattern(r"0[.,][0-9]{3,}|0[.,]5")
# The first and last days of ERPs' and spreadsheets' calendars, and any other before 1950 or after 2199.
_NO_YEAR = "(?:0[0-9]{3}|1[0-8][0-9]{2}|19[0-4][0-9]|2[2-9][0-9]{2}|[3-9][0-9]{3})"
_NO_DAY = (
    rf"{_NO_YEAR}([-/.])[0-9]{{2}}\1[0-9]{{2}}|[0-9]{{1,2}}([-/.]) ?[0-9]{{1,2}}\2 ?{_NO_YEAR}"
    r"|1970-01-01|0?1[./] ?0?1[./] ?1970|00010101|19000101|99991231|0[-0./ ]{4,}0|0|2958465"
    rf"|[0-9]{{1,2}}[- ](?i:{MONTH_NAME})[- ]{_NO_YEAR}"
)
_NO_DATE = Pattern(rf"(?:{_NO_DAY})(?:[ Tt]+(?P<clock>[0-9].*))?|0[-0./: ]{{5,}}")
# After a day and a time. Without seconds or a T, 07:30-08:00 is a span of time.
_OFFSET = Pattern(
    r"(?i)[0-9](?:[ T][0-9:.,]{4,}|T[0-9]+) ?(?:(?:utc|gmt)?(\+)|(?:(?<=:..:..)|(?<=T..:..)|(?<=[.,]...))(-))"
    r"(0[0-9]|1[0-4]|[0-9]):?([0-9]{2})?$"
)
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2}
PLAIN = ""  # the key of a reading that needs no choice

Readings = dict[str, datetime]  # by the way of reading: day-first, month-first, year-first


def is_no_date(text: str) -> bool:
    """What an ERP writes where it has none."""
    return bool(_NO_DATE.fullmatch(text))


def without_dummy_day(text: str) -> str:
    """A database or a spreadsheet puts a time alone on its first day, as in 1899-12-30 06:10."""
    return (found["clock"] or "") if (found := _NO_DATE.fullmatch(text)) else text


def offset(text: str) -> timedelta | None:
    """From UTC, if a date and time says it."""
    if found := _OFFSET.search(text[:60]):
        return timedelta(hours=int(found[3]), minutes=int(found[4] or 0)) * (1 if found[1] else -1)
    zone = re.sub(r".*[0-9] ?", "", text[:60].casefold())
    return timedelta(hours=_ZONES[zone]) if zone in _ZONES else None


def weekday(text: str) -> int | None:
    """From 0 for Monday."""
    return next((n for n, names in enumerate(_DAYS) if text.casefold().rstrip(".") in names.split()), None)


def clock(text: str, *, bare: bool = False) -> timedelta | None:
    """The time since midnight. Where only a time can be meant, `bare` also reads 0730 and 7."""
    text = text.casefold()
    if bare and text.isdecimal() and 3 <= len(text) <= 6:
        text = ":".join(re.findall("..", text.zfill(len(text) + len(text) % 2)))
    if bare and _FRACTION.fullmatch(text):
        return timedelta(seconds=round(float(text.replace(",", ".")) * 86_400))
    parts = _CLOCK.fullmatch(text)
    if not parts or not (bare or parts[2] in (":", "h") or parts[5] or text.endswith("uhr")):
        return None
    hour, minute, second = int(parts[1]), int(parts[3] or 0), int(parts[4] or 0)
    if parts[5] and not 1 <= hour <= 12:
        return None
    hour = hour % 12 + 12 * (parts[5] == "p") if parts[5] else hour
    since = timedelta(hours=hour, minutes=minute, seconds=second)
    return since if minute < 60 and second < 60 and since <= timedelta(days=1) else None


def readings(text: str, year: int | None = None) -> Readings:
    """Each way to read a date, which may have a time after it. `year` is for a date without one."""
    if len(text) > 60 or is_no_date(text):
        return {}
    if text[4:5] == "-" and len(text) in (10, 16, 19) and text[7] == "-":
        with contextlib.suppress(ValueError):
            return {PLAIN: datetime.fromisoformat(text).replace(tzinfo=None)}
    if _SERIAL.fullmatch(text):
        seconds = round(float(text.replace(",", ".")) * 86_400)
        return {PLAIN: datetime(1899, 12, 30) + timedelta(seconds=seconds)}
    text = _WEEKDAY.sub("", " ".join(text.casefold().split()))
    if not (day := _DAY.match(text)):
        return {}
    rest = re.sub(r"^(?:t|[,;_ -]*(?:(?:at|um|ob|à|alle|om) )?)", "", text[day.end() :]).removesuffix("z")
    if (since := clock(rest, bare=True) if rest else timedelta()) is None:
        return {}
    found = {}
    for way, (y, m, d) in _ways(day, year).items():
        with contextlib.suppress(ValueError):
            if 1950 <= (y := y + 2000 * (y < 100)) < 2200:
                found[way] = datetime(y, m, d) + since
    return {PLAIN: found[PLAIN]} if PLAIN in found else found


def _ways(day: re.Match[str], year: int | None) -> dict[str, tuple[int, int, int]]:
    if name := day["month"] or day["named"]:
        month = next(n for n, pattern in enumerate(_ANY_MONTHS, 1) if re.fullmatch(pattern, name))
        return {PLAIN: (int(day["year"] or day["of"]), month, int(day["day"] or day["nth"]))}
    if digits := day["digits"] or day["stamp"]:
        digits = digits.zfill(8)
        a, b, c = int(digits[:2]), int(digits[2:4]), int(digits[4:])
        if c < 1950:
            return {PLAIN: (max(int(digits[:4]), 100), int(digits[4:6]), int(digits[6:]))}
        return {"day-first": (c, b, a), "month-first": (c, a, b)}
    a, b = int(day["a"]), int(day["b"])
    if not day["c"]:
        return {PLAIN: (year, b, a)} if year and day["mark"] == "." else {}
    c = int(day["c"])
    if len(day["a"]) == 4:
        return {PLAIN: (a, b, c)}
    if day["mark"] == ".":  # nobody writes the month first with points
        return {PLAIN: (c, b, a)}
    ways = {"day-first": (c, b, a), "month-first": (c, a, b)}
    return ways | ({"year-first": (a, b, c)} if day["mark"] == "-" and len(day["c"]) == 2 else {})
