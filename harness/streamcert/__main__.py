"""The `streamcert` command."""

import os
import sys


def main() -> None:
    _prefer_own_dependencies()
    from streamcert import cli

    cli.main(prog_name="streamcert")


def _prefer_own_dependencies() -> None:
    """PYTHONPATH and the working directory are for the code under test, which may be an old version of a
    library that the harness uses too. So the harness searches them last. Its child processes are unaffected.
    """
    theirs = {os.path.abspath(each) for each in os.environ.get("PYTHONPATH", "").split(os.pathsep) if each}
    theirs.add(os.getcwd())
    if os.path.dirname(os.path.dirname(os.path.abspath(__file__))) in theirs:  # Then they bring the harness.
        theirs = {each for each in theirs if not _holds_this_project(each)}
    sys.path.sort(key=lambda each: os.path.abspath(each) in theirs)


def _holds_this_project(folder: str) -> bool:
    return any(os.path.isdir(os.path.join(folder, name)) for name in ("streamcert", "partial_stream"))


if __name__ == "__main__":
    main()
