"""From no file at all to a loaded truck, in the real program, with a power cut in the middle of the count."""

from tests.end_to_end.terminal import Terminal

HALL = {"A01": ["K1", "K2", "K3", "K4", "K5"], "A02": ["K6", "K7", "K8"], "B01": [], "B02": ["K9"]}


def test_a_hall_is_laid_out_counted_by_scanner_and_loads_a_truck(request):
    def start():
        terminal = Terminal("advise")
        request.addfinalizer(terminal.kill)
        return terminal

    terminal = start()
    terminal.wait_until(lambda screen: "Lay out a new hall" in screen.buttons)
    terminal.do("tap", "Lay out a new hall", "2", "2", "4", "2", "Start a shift", "Count the hall")
    scans = [text for name, tags in HALL.items() for text in (f"ST.{name}", *tags, f"ST.{name}")]
    for text in scans[:10]:
        terminal.do("scan", text)
    terminal.kill()

    terminal = start()
    terminal.wait_until(lambda screen: screen.heading == "Stack A02: scan tier 2, left")
    for text in scans[10:]:
        terminal.do("scan", text)
    assert terminal.screen.stock == {
        tag: [name, index // 2 + 1, index % 2 + 1]
        for name, tags in HALL.items()
        for index, tag in enumerate(tags)
    }
    assert terminal.do("press", "F9").words == "Stacks done: 4 of 4. Missing: 0. Unexpected: 0."

    terminal.do("tap", "End the stocktake", "New truck")
    for text in ("LJ 77-ABC", "7:30", "K1", "K7"):
        terminal.do("scan", text)
    terminal.do("tap", "Add the truck", "Start loading")
    lifted = []
    while move := terminal.wait_until(lambda screen: screen.move or "Nothing" in screen.heading).move:
        lifted.append(move[0])
        terminal.do("scan", move[0])
        terminal.do("scan", move[1].replace("Stack ", "ST.") if "Stack" in move[1] else "DR..0000000000")
    assert set(lifted) == {"K1", "K3", "K4", "K5", "K7", "K8"}
    assert "Truck LJ 77-ABC is complete." in terminal.screen.notice
    assert sorted(terminal.screen.stock) == ["K2", "K3", "K4", "K5", "K6", "K8", "K9"]
