"""sseclient-py reads any iterable of bytes. It gives an event's own id, and leaves the rest to its caller."""

from types import ModuleType

from sse_events import pull_events
from stdio_loop import Chunks, Options, Step, serve


def run(sseclient: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return pull_events(lambda body: sseclient.SSEClient(body).events(), chunks)


serve("sseclient-py", "sseclient", run, suite="sse", features=["bytes"])
