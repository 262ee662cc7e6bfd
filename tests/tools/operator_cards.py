"""Remake the operator's one-sheet cards from the real window: python -m tests.tools.operator_cards

The German and Slovenian words are model-translated. Buttons are pictured, so they read as on the screen.
"""

import html
import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QMarginsF, QUrl
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument
from PySide6.QtWidgets import QApplication

from ssbgui import read_yard
from ssbgui.folders import RESOURCES
from ssbgui.shift import Shift
from ssbgui.ui.advise import controller, wording
from ssbgui.ui.shell.app import application
from ssbgui.ui.shell.language import LANGUAGES
from ssbgui.ui.shell.window import Window
from ssbgui.ui.workspace import Settings, Workspace
from tests.ui.advise.operator import Operator

WIDTH = 1000  # of the sheet's text, in the document's pixels

TITLE = (
    "Crane advice: the operator's card",
    "Kranberatung: Karte für den Kranführer",
    "Nasveti za žerjav: kartica za žerjavista",
)
STEPS = [
    (
        "A new truck is named. Is it there? Then scan its door's label, or press F9.",
        "Ein neuer Lkw wird genannt. Ist er da? Dann das Etikett seines Tors scannen oder F9 drücken.",
        "Zaslon navede nov tovornjak. Je tu? Potem skenirajte nalepko njegovih vrat ali pritisnite F9.",
    ),
    (
        "Scan the bundle. Two high notes: right. A low buzz: wrong. A siren: look at the screen.",
        "Den Bund scannen. Zwei hohe Töne: richtig. Brummen: falsch. Sirene: zum Bildschirm sehen.",
        "Skenirajte snop. Dva visoka tona: prav. Brnenje: narobe. Sirena: poglejte na zaslon.",
    ),
    (
        "When it is down, scan the label of that stack or door. Or press F9, or Shift+F9 for the whole step.",
        "Wenn er liegt, das Etikett des Stapels oder Tors scannen. Oder F9; Shift+F9 für den ganzen Schritt.",
        "Ko je odložen, skenirajte nalepko sklada ali vrat. Ali pa F9, Shift+F9 za cel korak.",
    ),
]
CASES = {
    "elsewhere": (
        "I put it elsewhere. Tap the stack. A red stack breaks a site rule.",
        "Ich habe ihn woanders abgelegt. Stapel antippen. Ein roter verletzt eine Werksregel.",
        "Snop je odložen drugam. Tapnite sklad. Rdeč sklad krši pravilo obrata.",
    ),
    "sheet": (
        "Print the truck's steps. Afterwards confirm them there, with any exceptions.",
        "Die Schritte des Lkw drucken. Danach dort bestätigen, auch mit Ausnahmen.",
        "Natisnite korake za tovornjak. Potem jih tam potrdite, tudi z izjemami.",
    ),
    "not_there": (
        "The bundle is not there. Tap its real slot, or scan the one in its place.",
        "Der Bund ist nicht da. Den echten Platz antippen oder den Bund dort scannen.",
        "Snopa ni tam. Tapnite pravo mesto ali skenirajte snop, ki leži tam.",
    ),
    "undo": (
        "I pressed by mistake. This takes back all that the press confirmed.",
        "Ich habe falsch gedrückt. Das nimmt alles zurück, was damit bestätigt wurde.",
        "Pritisk je bil pomoten. To razveljavi vse, kar je potrdil.",
    ),
    "arrival": (
        "Bundles come in. Scan each, give the details once, then F9.",
        "Bunde kommen herein. Jeden scannen, Angaben einmal eingeben, dann F9.",
        "Prihajajo snopi. Skenirajte vsakega, enkrat vnesite podatke, nato F9.",
    ),
    "truck": (
        "Another truck has come first, or I need the loading list.",
        "Ein anderer Lkw ist zuerst da, oder ich brauche die Ladeliste.",
        "Drug tovornjak je prišel prej ali pa potrebujem nakladalni list.",
    ),
    "entry": (
        "I am ahead of the screen. Scan the next bundle, then the label of its stack.",
        "Ich bin weiter als der Bildschirm. Den nächsten Bund scannen, dann das Etikett seines Stapels.",
        "Zaslon zaostaja. Skenirajte naslednji snop, nato nalepko njegovega sklada.",
    ),
    "more": (
        "I moved another bundle (F3). Or close a stack, or test the scanner.",
        "Ich habe einen anderen Bund bewegt (F3). Oder Stapel sperren, Scanner testen.",
        "Premaknjen je bil drug snop (F3). Ali zaprite sklad, preizkusite čitalnik.",
    ),
    "keys": (
        "Where is a bundle? If one is needed at once, scan it, then Rush order.",
        "Wo liegt ein Bund? Wird einer sofort gebraucht: scannen, dann „Eilauftrag“.",
        "Kje je snop? Če ga potrebujete takoj, ga skenirajte, nato Nujno naročilo.",
    ),
    "done": (
        "Arrows mark a choice, F9 takes it, and Esc goes back.",
        "Pfeiltasten markieren eine Wahl, F9 nimmt sie, Esc geht zurück.",
        "Puščice označijo izbiro, F9 jo potrdi, Esc vrne nazaj.",
    ),
}
NOTES = [
    (
        "Told to check a stack? Scan its label, its bundles from the bottom up, and the label again.",
        "Stapel prüfen? Sein Etikett scannen, die Bunde von unten nach oben, dann wieder das Etikett.",
        "Morate preveriti sklad? Skenirajte nalepko, snope od spodaj navzgor in spet nalepko.",
    ),
    (
        "Another bundle of the material is easier? Scan it. No sound? Another window got the scan.",
        "Anderer Bund des Materials liegt besser? Scannen. Kein Ton? Ein anderes Fenster bekam den Scan.",
        "Je drug snop istega materiala bolj pri roki? Skenirajte ga. Ni zvoka? Kodo je dobilo drugo okno.",
    ),
]


def pictures(language, folder):
    yard = read_yard(RESOURCES / "examples" / "mixed.json")
    Settings().set("language", language)
    application()
    window = Window(Workspace(yard), "advise")
    window.mode.controller.take(lambda: Shift.create(folder / f"{language}.shift", yard))
    window.resize(1366, 790)
    window.show()
    operator, mode, found = Operator(window), window.mode, {}

    def keep(name, widget=mode):
        QApplication.processEvents()
        found[name] = widget.grab().toImage()

    mode.controller.home()
    keep("0")
    operator.press("F9")
    operator.read_steps()
    while len(mode.controller.step) < 2 or not mode.controller.instruction.destination:  # it shows the most
        operator.press("F9")
        operator.read_steps()
    move = mode.controller.instruction
    for name in CASES.keys() - {"sheet"}:
        keep(name, getattr(mode, name))
    steps = mode.instruction.steps.grab().toImage()
    wide, high = steps.width() // 8, steps.height() // 8
    found["sheet"] = steps.copy(wide, 7 * high, 6 * wide, high - 4)  # without the panel's edge
    ahead = {each.tag for each in mode.controller.ahead}
    free = (tag for stack in operator.yard.stacks.values() for tag in stack.top if tag not in ahead)
    operator.scan(next(tag for tag in free if not operator.yard.is_wanted(tag)))
    keep("1")
    operator.scan(move.tag)
    keep("2")
    window.close()
    return found


def sheet(index):
    def step(number, width):
        words = html.escape(STEPS[number][index])
        return f"<p class=step><b>{number + 1}.</b> {words}</p>", f"<img src={number} width={width}>"

    def case(name):
        words = html.escape(CASES[name][index])
        return f"<td width=130><img src={name} width=125></td><td width=355>{words}</td>"

    (first, one), (second, two), (third, three) = step(0, 480), step(1, 480), step(2, WIDTH - 20)
    names = list(CASES)
    cases = "".join(f"<tr>{case(a)}{case(b)}</tr>" for a, b in zip(names[::2], names[1::2], strict=True))
    notes = "<br>".join(html.escape(note[index]) for note in NOTES)
    return (
        "<style>td { font-size: 17px; vertical-align: middle } .step { font-size: 21px; margin: 0 }</style>"
        f"<p style='font-size: 36px; margin: 0'><b>{html.escape(TITLE[index])}</b></p>"
        f"<p style='font-size: 18px; margin: 0; color: #b4232a'><b>{html.escape(wording.safety())}</b></p>"
        f"<table cellpadding=4><tr><td width=490>{first}</td><td width=490>{second}</td></tr>"
        f"<tr><td>{one}</td><td>{two}</td></tr>"
        f"<tr><td colspan=2>{third}</td></tr><tr><td colspan=2>{three}</td></tr></table>"
        f"<table cellpadding=4>{cases}<tr><td colspan=4>{notes}</td></tr></table>"
    )


def write_card(path, index, images):
    document = QTextDocument()
    for name, image in images.items():
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
    document.setUseDesignMetrics(True)
    document.setHtml(sheet(index))
    document.setTextWidth(WIDTH)
    writer = QPdfWriter(str(path))
    writer.setTitle(TITLE[index])
    margins, paper = QMarginsF(10, 10, 10, 10), QPageSize(QPageSize.PageSizeId.A4)
    writer.setPageLayout(
        QPageLayout(paper, QPageLayout.Orientation.Portrait, margins, QPageLayout.Unit.Millimeter)
    )
    size = document.size()
    scale = min(writer.width() / size.width(), writer.height() / size.height())
    with QPainter(writer) as painter:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        painter.scale(scale, scale)
        document.drawContents(painter)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"SSBGUI_HOME": home, "QT_QPA_PLATFORM": "offscreen"}
        controller.DOUBLE_PRESS_SECONDS = 0
        Settings().set("theme", "light")
        Settings().set(controller.SOUND_SETTING, False)
        (RESOURCES / "cards").mkdir(exist_ok=True)
        for index, language in enumerate(LANGUAGES):
            write_card(
                RESOURCES / "cards" / f"operator-{language}.pdf", index, pictures(language, Path(home))
            )
