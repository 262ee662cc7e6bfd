"""What only the user can settle about a file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ssbgui.files.base.sheet import Ambiguous
from ssbgui.messages import Message


@dataclass(frozen=True)
class Question:
    """The key and the answers' words are typed on the command line, as in `--answer dates=day-first`."""

    key: str
    text: Message  # names the cause
    answers: Mapping[str, Message]
    rows: Sequence[int] = ()  # those to look at
    lasting: bool = True  # the answer holds for later files with the same headings
    notes: Mapping[str, Message] = field(default_factory=dict)  # what the user is told after an answer


class Unsettled(Ambiguous):
    def __init__(self, question: Question) -> None:
        super().__init__(question.text)
        self.question = question
