"""The codes of the `envelopes` and `values` suites."""

from streamcert.judging.faults import ANY, HALF, Kind, declare

# What a view or a finished value shows
VALUE_NOT_IN_TEXT = declare(Kind.INVENTED, "value-not-in-text", "VIEW-9", "value")
VALUE_FOR_PENDING_KEY = declare(Kind.INVENTED, "value-for-pending-key", "VIEW-5", "value")
GUESS_AT_UNFINISHED_VALUE = declare(Kind.INVENTED, "guess-at-unfinished-value", "VIEW-3", "value")
KEY_NOT_IN_TEXT = declare(
    Kind.INVENTED,
    "key-not-in-text",
    "VIEW-1",
    "key",
    title="a key is shown that is unfinished, or not in the text",
)
UNFINISHED_KEY = declare(
    Kind.INVENTED,
    "unfinished-key",
    "VIEW-1",
    "key",
    title="a key is shown that is unfinished, or not in the text",
)
NOT_A_CONTAINER = declare(Kind.CORRUPTED, "not-a-container", "JSON-4", "value")
WRONG_VALUE = declare(Kind.CORRUPTED, "wrong-value", "JSON-4", "value")
WRONG_STRING = declare(Kind.CORRUPTED, "wrong-string", "JSON-2", "string")
MISSING_CHARACTERS = declare(Kind.CORRUPTED, "missing-characters", "JSON-2", "characters")
HALF_A_CHARACTER = declare(
    Kind.CORRUPTED, "half-a-character", "VIEW-2", HALF, title="a string shows half a character"
)
IMPRECISE_NUMBER = declare(Kind.CORRUPTED, "imprecise-number", "JSON-3", "precision")
WRONG_DIGITS = declare(Kind.CORRUPTED, "wrong-digits", "JSON-3", "digits")
WRONG_KEY = declare(Kind.CORRUPTED, "wrong-key", "JSON-2", "key")
MISSING_KEY_CHARACTERS = declare(Kind.CORRUPTED, "missing-key-characters", "JSON-2", "key characters")
DUPLICATE_NOT_LAST = declare(Kind.CORRUPTED, "duplicate-not-last", "JSON-5", "duplicate")
DROPPED_MEMBER = declare(Kind.LOST, "dropped-member", "JSON-4", "member")
NOTHING_FOR_A_DOCUMENT = declare(Kind.LOST, "nothing-for-a-document", "VAL-1", "member")
UNFINISHED_IN_PROGRESSIVE = declare(Kind.EARLY, "unfinished-in-progressive", "VIEW-7", "value")
SHOWN_DESPITE_HOLD = declare(Kind.EARLY, "shown-despite-hold", "CHOICE-1", "value")

# How views follow one another. The subject says what is taken back or late, or names the choice or reading.
TAKEN_BACK = declare(Kind.RETRACTED, "taken-back", "VIEW-10", "value")
PLACEHOLDER_FOR_DUPLICATE = declare(Kind.RETRACTED, "placeholder-for-duplicate", "JSON-5", "duplicate")
VIEW_LATE = declare(Kind.LATE, "view-late", "MODE-2", "value")
ONE_CHUNK_LATE = declare(
    Kind.LATE, "one-chunk-late", "MODE-2", title="it answers one chunk late", former_subject=ANY
)
OTHER_CHOICE = declare(Kind.CHOICE, "other-choice", "CHOICE-1")
MORE_THAN_CHOSEN = declare(Kind.CHOICE, "more-than-chosen", "CHOICE-1", "value")
EMPTY_VIEW = declare(
    Kind.CHOICE, "empty-view", "VIEW-8", "empty", title="empty views are sent only sometimes"
)
READING_NOT_KEPT = declare(Kind.CHOICE, "reading-not-kept", "READ-1")
VIEW_FROM_THE_FUTURE = declare(Kind.MUTATED, "view-from-the-future", "ENV-6", "envelope")

# Valid and invalid text
REFUSES_VALID_TEXT = declare(Kind.REJECTED, "refuses-valid-text", "JSON-1", "text")
NO_ERROR = declare(Kind.ACCEPTED, "no-error", "ERR-2", "error")
VIEW_OF_INVALID_TEXT = declare(Kind.ACCEPTED, "view-of-invalid-text", "ERR-2", "error")
ERROR_LATE = declare(Kind.LATE, "error-late", "ERR-2", "error")
NO_SCHEMA_ERROR = declare(
    Kind.ACCEPTED, "no-schema-error", "ERR-6", "schema", title="INVALID_SCHEMA is not sent"
)
FALSE_SCHEMA_ERROR = declare(
    Kind.REJECTED, "false-schema-error", "ERR-6", "schema", title="an entity that fits the schema is refused"
)
WRONG_ERROR_CODE = declare(
    Kind.STATUS, "wrong-error-code", "ERR-2", "code", title="an error has the wrong code"
)
ENVELOPE_AFTER_ERROR = declare(
    Kind.STATUS, "envelope-after-error", "ERR-4", "after error", title="envelopes follow INVALID_JSON"
)
ENTITY_BEFORE_ERROR = declare(
    Kind.STATUS,
    "entity-before-error",
    "ERR-5",
    "before error",
    title="entities are sent although the text is invalid",
)

# Entities. Where a code is for any status, the subject is that status.
ARRAY_AS_ONE_ENTITY = declare(
    Kind.CORRUPTED,
    "array-as-one-entity",
    "ENT-1",
    "entities",
    title="the wrong value is taken for the entities",
)
ENTITY_OFF_THE_PATH = declare(
    Kind.CORRUPTED,
    "entity-off-the-path",
    "ENT-2",
    "entities",
    title="the wrong value is taken for the entities",
)
ENTITY_NOT_IN_TEXT = declare(
    Kind.INVENTED, "entity-not-in-text", "ENT-1", "entities", title="an entity is made up"
)
PATH_NOT_FOUND = declare(
    Kind.REJECTED, "path-not-found", "ENT-2", "entities", title="the value at the path is not found"
)
NEVER_COMPLETED = declare(
    Kind.LOST, "never-completed", "ENV-3", "COMPLETED", title="an entity is never COMPLETED"
)
COMPLETED_AFTER_ERROR = declare(
    Kind.LOST, "completed-after-error", "ERR-4", "COMPLETED", title="an entity comes only after INVALID_JSON"
)
LEFT_PARTIAL = declare(
    Kind.STATUS, "left-partial", "ENV-3", "COMPLETED", title="an entity is never COMPLETED"
)
COMPLETED_LATE = declare(
    Kind.LATE, "completed-late", "MODE-1", "COMPLETED", title="an entity is COMPLETED late"
)
LAST_STATUS_EARLY = declare(
    Kind.EARLY, "last-status-early", "ENT-3", "COMPLETED", title="an entity gets its last status too early"
)
LAST_STATUS_TWICE = declare(
    Kind.REPEATED, "last-status-twice", "ENV-3", "COMPLETED", title="an entity gets its last status twice"
)
WRONG_INDEX = declare(Kind.INDEX, "wrong-index", "ENV-2", "PARTIAL")
ENTITIES_OUT_OF_ORDER = declare(
    Kind.INDEX, "entities-out-of-order", "MODE-1", "order", title="entities are sent out of order"
)
BATCH_NOT_AN_ARRAY = declare(Kind.CORRUPTED, "batch-not-an-array", "MODE-6", "batch")
BATCH_TOO_LONG = declare(
    Kind.INVENTED, "batch-too-long", "MODE-6", "batch", title="the batch has more entities than the text"
)
BATCH_TOO_SHORT = declare(
    Kind.LOST, "batch-too-short", "MODE-6", "batch", title="the batch has fewer entities than the text"
)

# A PARTIAL that is not expected
PARTIAL_IN_WRONG_MODE = declare(
    Kind.STATUS, "partial-in-wrong-mode", "MODE-4", "PARTIAL", title="a PARTIAL is sent where none may be"
)
PARTIAL_AFTER_COMPLETED = declare(
    Kind.STATUS, "partial-after-completed", "ENV-3", "PARTIAL", title="a PARTIAL is sent where none may be"
)
VIEW_UNCHANGED = declare(
    Kind.REPEATED, "view-unchanged", "MODE-3", "view", title="a view is sent again, unchanged"
)
PARTIAL_AT_THE_END = declare(Kind.LATE, "partial-at-the-end", "MODE-2", "PARTIAL")
PARTIALS_FOR_ONE_CHUNK = declare(Kind.REPEATED, "partials-for-one-chunk", "MODE-2", "PARTIAL")
PARTIAL_BEFORE_ERROR = declare(Kind.REPEATED, "partial-before-error", "ERR-4", "PARTIAL")
PARTIAL_BEFORE_COMPLETED = declare(Kind.REPEATED, "partial-before-completed", "MODE-2", "PARTIAL")

# Shapes. The subject of a bad envelope is the field at fault.
BAD_ANSWER = declare(Kind.MALFORMED, "bad-answer", "VAL-1", "answer")
BAD_ENVELOPE = declare(Kind.MALFORMED, "bad-envelope", "ENV-1", "envelope")
NO_DATA = declare(Kind.MALFORMED, "no-data", "ENV-1", "data")
WRONG_LABEL = declare(
    Kind.MALFORMED, "wrong-label", "ENV-5", "label", title="an envelope has the wrong `entity` label"
)
NO_DELTA = declare(Kind.MALFORMED, "no-delta", "DELTA-1", "no delta", title="an envelope has no delta")
DELTA_WITH_ERROR = declare(
    Kind.MALFORMED, "delta-with-error", "DELTA-1", "delta", title="an error has a delta"
)
DELTA_DOES_NOT_APPLY = declare(
    Kind.MALFORMED,
    "delta-does-not-apply",
    "DELTA-1",
    "delta",
    title="a delta is malformed, or cannot be applied",
)
FIRST_DELTA = declare(
    Kind.MALFORMED, "first-delta", "DELTA-2", "first delta", title="the first delta does not add the root"
)
DATA_LEFT_OUT = declare(Kind.MALFORMED, "data-left-out", "DELTA-3", "data")
DATA_DESPITE_ONLY = declare(Kind.MALFORMED, "data-despite-only", "DELTA-3", "data")
DELTA_GIVES_OTHER_DATA = declare(
    Kind.CORRUPTED, "delta-gives-other-data", "DELTA-1", "delta", title="a delta does not give the data"
)
