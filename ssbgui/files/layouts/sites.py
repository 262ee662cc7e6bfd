"""The site is the hall, its crane and its rules. It is entered once, and outlives any list of stock."""

import contextlib
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path

from ssbgui import folders
from ssbgui.files.base.cells import same_names
from ssbgui.files.base.disk import read_bytes, save_bytes
from ssbgui.files.base.records import few, parse_json
from ssbgui.files.stored.native import native_bytes, with_known_door, yard_from_dict
from ssbgui.files.table.choices import Question, Reading
from ssbgui.messages import Refusal, say
from ssbgui.yard import Site, Stack, Yard, build_yard, entries, floor_is_guessed
from ssbgui.yard.floor import free_spot

_MOST_KEPT = 8


def bare(yard: Yard) -> Yard:
    """Without its stock and its trucks."""
    return Yard(yard.site, (replace(s, tiers=(), unconfirmed=False) for s in yard.stacks.values()), ())


def keep_site(yard: Yard, name: str) -> None:
    """For the next list of stock, if it says more than such a list would."""
    usual = Site(bay=yard.site.bay, facts=yard.site.facts)
    odd = (s.closed or s.rules or s.size != usual.size or not s.tiers for s in yard.stacks.values())
    if yard.site == usual and floor_is_guessed(yard) and not any(odd):
        return
    stem = re.sub(r"[^\w -]", "_", Path(name).stem)[:60].strip() or "_"
    path = _folder() / f"{stem}.site.json"
    with contextlib.suppress(Refusal, OSError):  # a failure here must not keep the user from their own file
        path.parent.mkdir(parents=True, exist_ok=True)
        save_bytes(path, native_bytes(bare(yard)))
        for old in _kept_files()[_MOST_KEPT:]:
            old.unlink()


def offer_site(names: Collection[str], reading: Reading) -> Yard | None:
    """The latest kept site that has most of these stacks, if the user wants it."""
    for name, site in _kept():
        if 2 * (known := len(same_names(names, site.stacks))) > len(names):
            facts = {"name": name, "known": known, "n": len(names)}
            text = say("The saved site {name} has {known} of this list's {n} [stack|stacks].", **facts)
            answers = {"saved": say("Use its hall, crane and rules"), "none": say("Start without it")}
            notes = {"saved": say("The hall, crane and rules are those of {name}.", name=name)}
            taken = reading.choices.answers.get("site") == "saved"  # a no holds for this list only
            reading.ask(Question("site", text, answers, lasting=taken, notes=notes))
            return site if taken else None
    return None


def at_site(stock: Yard, site: Yard, reading: Reading) -> Yard:
    """The stock's bundles and trucks in the site's hall. Stacks that the stock doesn't name are empty."""
    names, stacks = same_names(stock.stacks, site.stacks), dict(bare(site).stacks)
    unknown = [stack for stack in stock.stacks.values() if stack.name not in names]
    if unknown and reading.ask(_about_unknown(unknown)) == "add":
        for stack in unknown:
            size = replace(site.site.size, width=stack.size.width)
            spot = free_spot(site.site, stacks.values(), size)
            names[stack.name], stacks[stack.name] = stack.name, Stack(stack.name, spot, size)
    for name, own in names.items():
        stacks[own] = replace(stacks[own], unconfirmed=stock.stacks[name].unconfirmed)
    kept = [entry for entry in entries(stock) if entry.place.stack in names]
    placed = [entry._replace(place=entry.place._replace(stack=names[entry.place.stack])) for entry in kept]
    loads = [with_known_door(load, site.site) for load in stock.loads.values()]
    return build_yard(replace(site.site, facts=stock.site.facts), stacks.values(), placed, loads)


def _about_unknown(stacks: list[Stack]) -> Question:
    names, bundles = few([stack.name for stack in stacks]), sum(stack.count for stack in stacks)
    text = say("The site doesn't have {n} [stack|stacks] of this list: {all}.", n=len(stacks), all=names)
    answers = {"add": say("Add to the hall"), "leave": say("Leave out, with what lies there")}
    notes = {
        "add": say("Added to the hall, at a guessed position: {all}.", all=names),
        "leave": say("{n} [bundle is|bundles are] left out, in {all}.", n=bundles, all=names),
    }
    return Question("new-stacks", text, answers, lasting=False, notes=notes)


def _folder() -> Path:
    return folders.data_folder() / "sites"


def _kept_files() -> list[Path]:
    """The latest first."""
    with contextlib.suppress(OSError):
        return sorted(_folder().glob("*.site.json"), key=lambda path: -path.stat().st_mtime_ns)
    return []


def _kept() -> Iterator[tuple[str, Yard]]:
    """Each is only a copy, so one that can't be read is passed over."""
    for path in _kept_files():
        with contextlib.suppress(Refusal):
            yield path.name.removesuffix(".site.json"), yard_from_dict(parse_json(read_bytes(path)))
