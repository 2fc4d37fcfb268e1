"""The fault codes of the `patch` suite. The judge sets each subject to the field that differs."""

from streamcert.judging.faults import Kind, declare

BAD_ITEM = declare(
    Kind.MALFORMED,
    "patch-bad-item",
    "PATCH-17",
    title="it sends an item of the wrong shape",
    former_subject="sends an item that",
)
ITEM_EARLY = declare(Kind.EARLY, "patch-item-early", "PATCH-16")
ITEM_LATE = declare(Kind.LATE, "patch-item-late", "PATCH-16")
ITEM_REPEATED = declare(Kind.REPEATED, "patch-item-repeated", "PATCH-16")
SURPLUS_ITEM = declare(Kind.INVENTED, "patch-surplus-item", "PATCH-16")
MISSING_ITEM = declare(Kind.LOST, "patch-missing-item", "PATCH-16")
STOPS_AFTER_FAILURE = declare(Kind.LOST, "patch-stops-after-failure", "PATCH-2")
MUST_FAIL = declare(Kind.ACCEPTED, "patch-must-fail", "PATCH-1", title="a patch that must fail is applied")
MUST_APPLY = declare(Kind.REJECTED, "patch-must-apply", "PATCH-1", title="a valid patch is refused")
ITEM_CHANGED = declare(Kind.MUTATED, "patch-item-changed", "PATCH-17")
NOT_ROLLED_BACK = declare(Kind.CORRUPTED, "patch-not-rolled-back", "PATCH-2")
WRONG_DOCUMENT = declare(Kind.CORRUPTED, "patch-wrong-document", "PATCH-1")
