"""Fills in the files in templates/. Every value is escaped, and has its control characters made visible."""

import base64
import hashlib
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from streamcert.common.text import clipped, plural, visible
from streamcert.reports import comparison, excerpt, scores, wording


def fill(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("streamcert.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: visible(value) if type(value) is str else value,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(wording=wording, scores=scores, excerpt=excerpt, comparison=comparison)
    environment.globals.update(plural=plural, clipped=clipped, asset=_asset, csp_hash=_csp_hash)
    return environment


def _asset(name: str) -> Markup:
    """One of our own style sheets or scripts, to be inlined."""
    environment = _environment()
    assert environment.loader
    return Markup(environment.loader.get_source(environment, name)[0])


def _csp_hash(source: str) -> Markup:
    return Markup(f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'")
