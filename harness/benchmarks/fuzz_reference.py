"""Coverage-guided fuzzing of the parser and the decoders. `tox -e atheris` runs it; CI does not.

Keep an input that it finds in reference/tests/test_fuzzed.py.
"""

import json
import sys
import tempfile
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).parents[2] / "reference" / "tests"))


def write_seeds(folder: Path) -> None:
    """Each bundled case, for the reader that it is meant for."""
    from streamcert.cases.chunks import joined_bytes
    from streamcert.suites.loading import load_cases

    for number, case in enumerate(load_cases()):
        data = joined_bytes(case.chunks)
        name = case.options.get("dialect") or case.options.get("from") or case.suite
        if case.suite == "patch":
            data = (
                f'[{{"op":"add","path":"","value":{json.dumps(case.options.get("document"))}}}]\n'.encode()
                + data
            )
        readers = [index for index, reader in enumerate(READERS) if reader.split()[0] == name]
        if len(data) < 3000:
            (folder / str(number)).write_bytes(bytes([readers[number % len(readers)], number % 256]) + data)


if __name__ == "__main__":
    with atheris.instrument_imports(include=["partial_stream"]):
        from fuzz_checks import READERS, check

    with tempfile.TemporaryDirectory() as seeds:
        write_seeds(Path(seeds))
        atheris.Setup([sys.argv[0], seeds, *sys.argv[1:]], check)
        atheris.Fuzz()
