"""Where the spec, the cases and the bundled adapters are."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]

# A wheel carries them inside the package, laid out as they are in a checkout.
ROOT = _PACKAGE / "data" if (_PACKAGE / "data" / "spec").is_dir() else _PACKAGE.parents[1]
