"""A bug that fuzzing found, as a case."""

import hashlib
from dataclasses import replace

from streamcert.authoring.expectations import with_expectations
from streamcert.cases.case import Case
from streamcert.findings.bugs import Bug, example_order
from streamcert.suites import DEFAULT_SUITE


def as_case(bug: Bug) -> Case:
    """Returns a bug's example as a case.

    Its id is a digest of its input, so finding it again writes the same file.
    """
    example = min(bug.causes, key=example_order).example
    run, fault = example.run, example.fault
    mark = hashlib.sha256(ascii((run.chunks, run.case.options, run.mode)).encode()).hexdigest()[:8]
    prefix = "" if run.case.suite == DEFAULT_SUITE else f"{run.case.suite}/"
    case = replace(
        run.case,
        id=f"{prefix}fuzz/{fault.kind}-{fault.clause.lower()}-{mark}",
        why=f"An implementation {fault.message.rstrip('.')}.",
        clauses=(fault.clause,),
        chunks=run.chunks,
    )
    return with_expectations(case, [run.mode])
