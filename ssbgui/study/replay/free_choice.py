"""A history as it would be if the ERP ordered a material, and didn't fix the tag."""

from dataclasses import replace

from ssbgui.files.history import History, Posting
from ssbgui.yard import Bundle, Line, Yard
from ssbgui.yard.facts import facts_of


def with_free_choice(history: History, stock: Yard) -> History:
    """A bundle keeps its row if it has no material, or if its tag comes in again and so must have left."""
    last_in = {tag: index for index, job in enumerate(history.jobs) if job.event == "in" for tag in job.tags}
    bundles, jobs = dict(stock.bundles), []

    def freed(posting: Posting, index: int) -> Posting:
        bundle = bundles.get(posting.bundle.tag)
        if bundle is None or last_in.get(bundle.tag, -1) > index:
            return posting
        facts = facts_of(bundle.details, stock.site.facts)
        if facts.material is None or facts.hold:
            return posting
        return posting._replace(bundle=Bundle(""), line=Line(facts.material))

    for index, job in enumerate(history.jobs):
        if job.event == "in":
            bundles |= {
                posting.bundle.tag: posting.bundle for posting in job.postings if posting.bundle.details
            }
            jobs.append(job)
        else:
            jobs.append(replace(job, postings=tuple(freed(posting, index) for posting in job.postings)))
    return replace(history, jobs=tuple(jobs))
