"""A small hall with every kind of door, and stacks of three widths."""

from ssbgui.yard import Bundle, Door, Entry, Load, Place, Point, Site, Size, Stack, build_yard

DOORS = (
    Door("Bay 1", Point(-6.5, 4), "out"),
    Door("Bay 2", Point(6.5, 16), "out"),
    Door("Rail", Point(6.5, -8), "out"),
    Door("Mill", Point(26, 4), "in"),
    Door("Saw", Point(19.5, 16), "both"),
)


def through_hall():
    widths = {"A1": 3, "A2": 2, "A3": 3, "B1": 3, "B2": 3, "B3": 5}
    stacks = [
        Stack(name, Point(i % 3 * 7, i // 3 * 8), Size(6, width), unconfirmed=name == "B1")
        for i, (name, width) in enumerate(widths.items())
    ]
    places = {
        1: ("A1", 2, 1),
        2: ("A2", 1, 2),
        3: ("B3", 1, 5),
        4: ("A1", 1, 1),
        5: ("A2", 2, 1),
        6: ("B1", 1, 1),
    }
    stock = [Entry(Bundle(f"B{n}", n), Place(*place)) for n, place in places.items()]
    loads = [Load(1, "T1", door="Bay 2"), Load(2, "T2"), Load(3, "Wagon", door="Rail")]
    return build_yard(Site(bay=DOORS[0].position, doors=DOORS), stacks, stock, loads)
