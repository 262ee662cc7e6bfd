"""From a plant's past to when each bundle leaves. It knows no strategy, and loads numpy only when asked."""

from ssbgui.messages import Message
from ssbgui.yard import Past, Site


def learn_ahead(past: Past, site: Site) -> None:
    """Do now, in the background, the learning that the next moves would have to wait for."""
    from ssbgui.forecast.schedule import learn_ahead

    learn_ahead(past, site.facts)


def what_was_learned(past: Past, site: Site) -> list[Message]:
    """A few plain lines, or why this past teaches nothing. It takes a second or so."""
    from ssbgui.forecast.summary import lines

    return lines(past, site.facts)
