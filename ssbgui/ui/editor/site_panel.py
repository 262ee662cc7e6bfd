"""Storage kind, sizes and the crane."""

from dataclasses import replace

from ssbgui.ui.editor import floor_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Amount, Panel
from ssbgui.ui.widgets.controls import Switch, form, label, row
from ssbgui.ui.words import tr
from ssbgui.yard import Size, Storage
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH


class SizePanel(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.storage = Switch(tr("Storage"), {"frame": tr("Frame"), "floor": tr("Floor")})
        self.tiers, self.wide = Amount(tr("Tiers"), 1, MAX_TIERS), Amount(tr("Width"), 1, MAX_WIDTH)
        self.arrange(
            label(tr("All stacks"), "strong"), form(self.storage), row(form(self.tiers), form(self.wide))
        )
        self.storage.chosen.connect(self._store)
        self.tiers.valueChanged.connect(self._resize)
        self.wide.valueChanged.connect(self._resize)

    def refresh(self) -> None:
        site = self.draft.yard.site
        self.storage.set_value(site.storage)
        self.tiers.show_value(site.size.tiers)
        self.wide.show_value(site.size.width)

    def _store(self, storage: Storage) -> None:
        self.edit(tr("Change the storage kind"), lambda yard: floor_edits.with_site(yard, storage=storage))

    def _resize(self) -> None:
        size = Size(round(self.tiers.value()), round(self.wide.value()))
        self.edit(tr("Change the size of the stacks"), lambda yard: floor_edits.resize(yard, size))


class CranePanel(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        speed = tr("m/min")
        self.fields = {
            "bridge": Amount(tr("Bridge"), 0.1, 1000, speed, decimals=1, step=5),
            "trolley": Amount(tr("Trolley"), 0.1, 1000, speed, decimals=1, step=5),
            "hoist": Amount(tr("Hoist"), 0.1, 1000, speed, decimals=1),
            "hook_seconds": Amount(tr("Hooking"), 0, 3600, "s", decimals=1),
            "tier_metres": Amount(tr("Tier height"), 0.01, 10, "m", decimals=2, step=0.05),
        }
        note = label(
            tr("Crane time is worked out from these. Enter your own crane's figures."), "muted", wrap=True
        )
        self.arrange(label(tr("Crane"), "strong"), form(*self.fields.values()), note)
        for field in self.fields.values():
            field.valueChanged.connect(self._set)

    def refresh(self) -> None:
        for name, field in self.fields.items():
            field.show_value(getattr(self.draft.yard.site.crane, name))

    def _set(self, value: float) -> None:
        change = {name: value for name, field in self.fields.items() if field is self.sender()}
        crane = replace(self.draft.yard.site.crane, **change)
        self.edit(tr("Change the crane"), lambda yard: floor_edits.with_site(yard, crane=crane))
