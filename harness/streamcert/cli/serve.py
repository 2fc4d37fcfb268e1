"""streamcert serve"""

import click


@click.command("serve")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes a free one."
)
@click.option("--host", default="127.0.0.1", show_default=True)
def command(host: str, port: int) -> None:
    """Answer the adapter protocol with the reference, over HTTP at /.

    A POST is answered in SSE, or in JSON lines if its Accept header asks for those alone.
    """
    import asyncio

    from streamcert.tools.serve import serve

    asyncio.run(serve(host, port, lambda url: click.echo(f"Serving the reference at {url}")))
