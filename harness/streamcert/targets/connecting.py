"""The transport that reaches a target."""

from streamcert.targets.target import Target
from streamcert.targets.transports.base import Transport


def connect(target: Target) -> Transport:
    # Each transport is imported only if it is used, to keep start-up short.
    if target.gateway:
        from streamcert.targets.gateway.transport import GatewayTransport

        return GatewayTransport(target.gateway, target.timeout)
    if target.kind == "reference":
        from streamcert.targets.adapter import REFERENCE
        from streamcert.targets.transports.direct import Direct

        return Direct(REFERENCE)
    if target.upstream:
        from streamcert.targets.servers.proxy import Proxy

        return Proxy(target)
    if target.body:
        from streamcert.targets.servers.server import Server

        return Server(target)
    if target.kind == "url":
        from streamcert.targets.transports.http import Http

        return Http(target.value, target.timeout, (target.jobs or 1) == 1, target.headers)
    if target.kind == "pipe":
        from streamcert.targets.filters import Filter

        return Filter(target)
    if target.kind in ("module", "function"):
        from streamcert.targets.code.transport import Worker

        return Worker(target)
    from streamcert.targets.transports.stdio import Stdio

    if target.kind == "adapter":
        from streamcert.targets import bundled
        from streamcert.targets.code.transport import BundledWorker
        from streamcert.targets.programs import python_for

        if (adapter := bundled.named(target.value)).code:
            return BundledWorker(target, adapter)
        command = bundled.command(target.value, python_for(target))
        return Stdio(command, target.timeout, target.folder, target.import_path)
    return Stdio(target.value, target.timeout, target.folder, target.import_path)
