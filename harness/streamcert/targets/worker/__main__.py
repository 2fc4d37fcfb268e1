"""python -P -m streamcert.targets.worker module|function NAME SETTINGS"""

import faulthandler
import json
import os
import sys
from functools import reduce
from importlib import import_module, metadata
from pathlib import Path
from typing import Any

from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.targets.adapter import Answer, answer_lines
from streamcert.targets.worker.function import function_adapter
from streamcert.targets.worker.module import module_adapter

_TRYING = 4  # seconds


def _import(name: str) -> Any:
    module, _, attribute = name.rpartition(":")
    if not module or not attribute:
        raise CannotRun(f"{name!r} is not of the form package.module:name")
    if module.endswith(".py"):
        sys.path.insert(0, str(Path(module).resolve().parent))
        module = Path(module).stem
    return reduce(getattr, attribute.split("."), import_module(module))


def _identity(name: str) -> dict[str, Json]:
    package = name.partition(":")[0].partition(".")[0]
    version = getattr(sys.modules.get(package), "__version__", None)
    # Searching every distribution is slow, and most are named as their package is.
    try:
        version = metadata.version(package)
    except (metadata.PackageNotFoundError, ValueError):
        if "site-packages" in str(getattr(sys.modules.get(package), "__file__", "")):
            owners = metadata.packages_distributions().get(package)
            version = metadata.version(owners[0]) if owners else version
    return {"name": name, "version": version and str(version)}


def _adapter(kind: str, name: str, settings: Json) -> Answer:
    try:
        target = _import(name)
        hello, tries = _identity(name), settings["tries"]
        if tries:  # should that hang, die, and be started again without
            faulthandler.dump_traceback_later(_TRYING, exit=True)
        if kind == "function":
            return function_adapter(target, hello, settings["kwargs"], settings["bytes"], tries)
        return module_adapter(target, hello, tries)
    except CannotRun as error:
        cause = str(error)
    except (Exception, SystemExit) as error:
        cause = f"cannot load {name}: {type(error).__name__}: {error}"
        if isinstance(error, ModuleNotFoundError):
            cause += f". It must be in the working directory, or installed for {sys.executable}"
    finally:
        faulthandler.cancel_dump_traceback_later()
    return lambda _: {"error": cause}


def main() -> None:
    faulthandler.enable()
    # The protocol keeps the real stdin and stdout, so that the user's code may print or read freely.
    messages, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    sys.path.insert(0, os.getcwd())
    kind, name, settings = sys.argv[1:]
    answer_lines(_adapter(kind, name, json.loads(settings)), messages, replies)


main()
