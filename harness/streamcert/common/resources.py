"""Where the spec, the cases and the bundled adapters are."""

import filecmp
from pathlib import Path

import partial_stream

_REFERENCE = Path("reference", "partial_stream")
_PACKAGE = Path(__file__).parents[1]

# A wheel carries them inside the package, laid out as they are in a checkout.
ROOT = _PACKAGE / "data" if (_PACKAGE / "data" / "spec").is_dir() else _PACKAGE.parents[1]


def unseen_change(folder: Path) -> Path | None:
    """Returns a file that differs between the checkout that holds this folder and the installed copy."""
    checkout = next((each for each in (folder, *folder.parents) if (each / _REFERENCE).is_dir()), None)
    if checkout is None or checkout.resolve() == ROOT.resolve():
        return None
    for theirs, ours, pattern in [
        (checkout / "spec", ROOT / "spec", "[!.]*.md"),
        (checkout / "spec", ROOT / "spec", "[!.]*.json"),
        (checkout / "cases", ROOT / "cases", "[!.]*.y*ml"),
        (checkout / _REFERENCE, Path(partial_stream.__file__).parent, "[!.]*.py"),
    ]:
        for name in sorted({file.relative_to(top) for top in (theirs, ours) for file in top.rglob(pattern)}):
            pair = (theirs / name, ours / name)
            if not all(map(Path.is_file, pair)) or not filecmp.cmp(*pair, shallow=False):
                return theirs / name
    return None
