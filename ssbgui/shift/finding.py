"""From what was scanned or typed to bundles."""

from collections.abc import Iterable

from ssbgui.yard import Bundle


def search(text: str, bundles: Iterable[Bundle]) -> list[Bundle]:
    """Bundles that have each word in their tag or details: whole tags first, then parts, then details."""
    whole, words = text.casefold().strip(), text.casefold().split()
    ranks: tuple[list[Bundle], ...] = ([], [], [])
    for bundle in bundles:
        tag = bundle.tag.casefold()
        if whole in tag:
            ranks[whole != tag].append(bundle)
        else:
            facts = "\n".join((tag, *bundle.details.values())).casefold()
            if all(word in facts for word in words):
                ranks[2].append(bundle)
    return [bundle for rank in ranks for bundle in rank]
