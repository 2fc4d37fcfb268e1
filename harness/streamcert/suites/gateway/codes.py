"""The fault codes for what only a gateway can do wrong."""

from streamcert.judging.faults import Kind, declare

GATEWAY_STOPS = declare(
    Kind.CRASH, "gateway-stops", "GATE-2", title="it stops answering", former_subject="stops answering after"
)
GATEWAY_FLOODS = declare(
    Kind.FRAMING,
    "gateway-floods",
    "GATE-2",
    title="it sends far more output than the answer needs",
    former_subject="floods its client",
)
GATEWAY_STAYS_OPEN = declare(
    Kind.FRAMING,
    "gateway-stays-open",
    "GATE-2",
    title="it holds the response open after its last event",
    former_subject="holds the response open after its",
    needs_timeout=True,
)
GATEWAY_REFUSES = declare(
    Kind.REJECTED,
    "gateway-refuses",
    "GATE-4",
    title="it answers a good stream with an error status",
    former_subject="answers a good stream",
)
