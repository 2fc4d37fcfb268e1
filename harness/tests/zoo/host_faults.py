"""Parsers for `envelopes` with a slip that their language invites, or that only a longer input shows."""

import re

from zoo.envelope_parsers import Plain
from zoo.reader import MISSING
from zoo.reading_faults import having


@having("limits", "accepted")
class ShowsAnOverflowAsNull(Plain):
    """As `JSON.stringify` writes Infinity."""

    def number_view(self, text):
        view = super().number_view(text)
        return None if view is MISSING and text != "-" else view


@having("path", "invented")
class LetsANewlineEndAnIndex(Plain):
    def unescape_token(self, token):
        return str(int(token)) if re.match("[1-9][0-9]*$", token) else super().unescape_token(token)


@having("path", "rejected")
class TakesZeroForNothingAtThePath(Plain):
    def close(self):
        self.found &= not (self.target and self.entities == [0])
        return super().close()


@having("schema", "accepted")
class DropsKeywordsThatAreZero(Plain):
    def __init__(self, options):
        if isinstance(schema := options.get("schema"), dict):
            options["schema"] = {k: v for k, v in schema.items() if v != 0 or not k.startswith("max")}
        super().__init__(options)


@having("schema", "accepted")
class TakesTrueForANumber(Plain):
    def is_valid(self, entity):
        schema = self.options.get("schema")
        wants_a_number = isinstance(schema, dict) and schema.get("type") == "number"
        return super().is_valid(int(entity) if wants_a_number and isinstance(entity, bool) else entity)


@having("schema", "accepted")
class RequiresOnlyTheEnds(Plain):
    def __init__(self, options):
        if isinstance(schema := options.get("schema"), dict) and len(schema.get("required", ())) == 3:
            options["schema"] = schema | {"required": schema["required"][::2]}
        super().__init__(options)


@having("schema", "index")
class SortsFailuresAsText(Plain):
    def failing(self):
        return sorted(super().failing(), key=str)
