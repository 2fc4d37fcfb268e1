"""Public test data, which lies beside the checkout where it is present at all."""

import os
from pathlib import Path

import pytest

ROOT = Path(os.environ.get("STREAMCERT_CORPORA", Path(__file__).parents[3] / "shared" / "corpora"))


def corpus(name):
    """The folder of one corpus. Skips the calling test where it is absent."""
    if not (ROOT / name).is_dir():
        pytest.skip(f"the {name} corpus is absent: set STREAMCERT_CORPORA to the folder that holds it")
    return ROOT / name
