"""The codes of the `envelopes` and `values` suites."""

from streamcert.suites.faults import ANY, HALF, declare

# What a view or a finished value shows
VALUE_NOT_IN_TEXT = declare("invented", "value-not-in-text", "VIEW-9", "value")
VALUE_FOR_PENDING_KEY = declare("invented", "value-for-pending-key", "VIEW-5", "value")
GUESS_AT_UNFINISHED_VALUE = declare("invented", "guess-at-unfinished-value", "VIEW-3", "value")
KEY_NOT_IN_TEXT = declare("invented", "key-not-in-text", "VIEW-1", "key")
UNFINISHED_KEY = declare("invented", "unfinished-key", "VIEW-1", "key")
NOT_A_CONTAINER = declare("corrupted", "not-a-container", "JSON-4", "value")
WRONG_VALUE = declare("corrupted", "wrong-value", "JSON-4", "value")
WRONG_STRING = declare("corrupted", "wrong-string", "JSON-2", "string")
MISSING_CHARACTERS = declare("corrupted", "missing-characters", "JSON-2", "characters")
HALF_A_CHARACTER = declare("corrupted", "half-a-character", "VIEW-2", HALF)
IMPRECISE_NUMBER = declare("corrupted", "imprecise-number", "JSON-3", "precision")
WRONG_DIGITS = declare("corrupted", "wrong-digits", "JSON-3", "digits")
WRONG_KEY = declare("corrupted", "wrong-key", "JSON-2", "key")
MISSING_KEY_CHARACTERS = declare("corrupted", "missing-key-characters", "JSON-2", "key characters")
DUPLICATE_NOT_LAST = declare("corrupted", "duplicate-not-last", "JSON-5", "duplicate")
DROPPED_MEMBER = declare("lost", "dropped-member", "JSON-4", "member")
NOTHING_FOR_A_DOCUMENT = declare("lost", "nothing-for-a-document", "VAL-1", "member")
UNFINISHED_IN_PROGRESSIVE = declare("early", "unfinished-in-progressive", "VIEW-7", "value")
SHOWN_DESPITE_HOLD = declare("early", "shown-despite-hold", "CHOICE-1", "value")

# How views follow one another. The topic says what is taken back or late, or names the choice or reading.
TAKEN_BACK = declare("retracted", "taken-back", "VIEW-10", "value")
PLACEHOLDER_FOR_DUPLICATE = declare("retracted", "placeholder-for-duplicate", "JSON-5", "duplicate")
VIEW_LATE = declare("late", "view-late", "MODE-2", "value")
ONE_CHUNK_LATE = declare(
    "late", "one-chunk-late", "MODE-2", title="it answers one chunk late", former_topic=ANY
)
OTHER_CHOICE = declare("choice", "other-choice", "CHOICE-1")
MORE_THAN_CHOSEN = declare("choice", "more-than-chosen", "CHOICE-1", "value")
EMPTY_VIEW = declare("choice", "empty-view", "VIEW-8", "empty")
READING_NOT_KEPT = declare("choice", "reading-not-kept", "READ-1")
VIEW_FROM_THE_FUTURE = declare("mutated", "view-from-the-future", "ENV-6", "envelope")

# Valid and invalid text
REFUSES_VALID_TEXT = declare("rejected", "refuses-valid-text", "JSON-1", "text")
NO_ERROR = declare("accepted", "no-error", "ERR-2", "error")
VIEW_OF_INVALID_TEXT = declare("accepted", "view-of-invalid-text", "ERR-2", "error")
ERROR_LATE = declare("late", "error-late", "ERR-2", "error")
NO_SCHEMA_ERROR = declare("accepted", "no-schema-error", "ERR-6", "schema")
FALSE_SCHEMA_ERROR = declare("rejected", "false-schema-error", "ERR-6", "schema")
WRONG_ERROR_CODE = declare("status", "wrong-error-code", "ERR-2", "code")
ENVELOPE_AFTER_ERROR = declare("status", "envelope-after-error", "ERR-4", "after error")
ENTITY_BEFORE_ERROR = declare("status", "entity-before-error", "ERR-5", "before error")

# Entities. Where a code is for any status, the topic is that status.
ARRAY_AS_ONE_ENTITY = declare("corrupted", "array-as-one-entity", "ENT-1", "entities")
ENTITY_OFF_THE_PATH = declare("corrupted", "entity-off-the-path", "ENT-2", "entities")
ENTITY_NOT_IN_TEXT = declare("invented", "entity-not-in-text", "ENT-1", "entities")
PATH_NOT_FOUND = declare("rejected", "path-not-found", "ENT-2", "entities")
NEVER_COMPLETED = declare("lost", "never-completed", "ENV-3", "COMPLETED")
COMPLETED_AFTER_ERROR = declare(
    "lost", "completed-after-error", "ERR-4", "COMPLETED", title="an entity comes only after INVALID_JSON"
)
LEFT_PARTIAL = declare("status", "left-partial", "ENV-3", "COMPLETED")
COMPLETED_LATE = declare("late", "completed-late", "MODE-1", "COMPLETED")
LAST_STATUS_EARLY = declare("early", "last-status-early", "ENT-3", "COMPLETED")
LAST_STATUS_TWICE = declare("repeated", "last-status-twice", "ENV-3", "COMPLETED")
WRONG_INDEX = declare("index", "wrong-index", "ENV-2", "PARTIAL")
ENTITIES_OUT_OF_ORDER = declare("index", "entities-out-of-order", "MODE-1", "order")
BATCH_NOT_AN_ARRAY = declare("corrupted", "batch-not-an-array", "MODE-6", "batch")
BATCH_TOO_LONG = declare("invented", "batch-too-long", "MODE-6", "batch")
BATCH_TOO_SHORT = declare("lost", "batch-too-short", "MODE-6", "batch")

# A PARTIAL that is not due
PARTIAL_IN_WRONG_MODE = declare("status", "partial-in-wrong-mode", "MODE-4", "PARTIAL")
PARTIAL_AFTER_COMPLETED = declare("status", "partial-after-completed", "ENV-3", "PARTIAL")
VIEW_UNCHANGED = declare("repeated", "view-unchanged", "MODE-3", "view")
PARTIAL_AT_THE_END = declare("late", "partial-at-the-end", "MODE-2", "PARTIAL")
PARTIALS_FOR_ONE_CHUNK = declare("repeated", "partials-for-one-chunk", "MODE-2", "PARTIAL")
PARTIAL_BEFORE_ERROR = declare("repeated", "partial-before-error", "ERR-4", "PARTIAL")
PARTIAL_BEFORE_COMPLETED = declare("repeated", "partial-before-completed", "MODE-2", "PARTIAL")

# Shapes. The topic of a bad envelope is the field at fault.
BAD_ANSWER = declare("malformed", "bad-answer", "VAL-1", "answer")
BAD_ENVELOPE = declare("malformed", "bad-envelope", "ENV-1", "envelope")
NO_DATA = declare("malformed", "no-data", "ENV-1", "data")
WRONG_LABEL = declare("malformed", "wrong-label", "ENV-5", "label")
NO_DELTA = declare("malformed", "no-delta", "DELTA-1", "no delta")
DELTA_WITH_ERROR = declare("malformed", "delta-with-error", "DELTA-1", "delta")
DELTA_DOES_NOT_APPLY = declare("malformed", "delta-does-not-apply", "DELTA-1", "delta")
FIRST_DELTA = declare("malformed", "first-delta", "DELTA-2", "first delta")
DATA_LEFT_OUT = declare("malformed", "data-left-out", "DELTA-3", "data")
DATA_DESPITE_ONLY = declare("malformed", "data-despite-only", "DELTA-3", "data")
DELTA_GIVES_OTHER_DATA = declare("corrupted", "delta-gives-other-data", "DELTA-1", "delta")
