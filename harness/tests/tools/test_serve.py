import asyncio
import json
import socket
from urllib.parse import urlsplit

import aiohttp
import pytest

from command_line import served_reference, streamcert
from streamcert.tools.serve import MAX_REQUEST

RUN = {"op": "run", "id": 1, "suite": "envelopes", "options": {}, "chunks": ['["a', 'b"]']}
ANSWER = (
    'id: 0\ndata: {"index":0,"status":"PARTIAL","data":"a"}\n\n'
    'id: 1\ndata: {"index":0,"status":"COMPLETED","data":"ab"}\n\n'
    "event: CLOSE\ndata: [DONE]\n\n"
)


@pytest.fixture(scope="module")
def url():
    with served_reference() as address:
        yield address


def post(url, *bodies, **headers):
    async def one(client, body):
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        async with client.post(url, data=data, headers=headers) as response:
            return response.status, response.headers, await response.text()

    async def together():
        async with aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0)) as client:
            return await asyncio.gather(*(one(client, body) for body in bodies))

    return asyncio.run(together())


def test_it_listens_on_loopback_and_streams_sse(url):
    [(status, headers, text)] = post(url, RUN)
    assert urlsplit(url).hostname == "127.0.0.1"
    assert (status, headers["Content-Type"], headers["Transfer-Encoding"]) == (
        200,
        "text/event-stream",
        "chunked",
    )
    assert text == ANSWER


def test_json_lines_have_the_same_headers_on_success_and_error(url):
    good, bad = post(url, RUN, {**RUN, "chunks": ["oops"]}, Accept="application/json-lines")
    assert [json.loads(line)["status"] for line in (good[2] + bad[2]).splitlines()] == [
        "PARTIAL",
        "COMPLETED",
        "ERROR",
    ]
    for status, headers, _ in (good, bad):
        assert (status, headers["Content-Type"], headers["Transfer-Encoding"]) == (
            200,
            "application/json-lines",
            "chunked",
        )


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff",
        b"[" * 100_000,
        [],
        {"op": "run"},
        {**RUN, "chunks": "text"},
        {**RUN, "chunks": [1]},
        {**RUN, "chunks": [{"hex": "zz"}]},
        {**RUN, "suite": "os"},
        {**RUN, "options": {"mode": "SLOW"}},
        {**RUN, "options": {"colour": 1}},
        {**RUN, "options": {"schema": {"$ref": "other.json"}}},
        {**RUN, "suite": "providers"},
    ],
    ids=lambda body: str(body)[-30:],
)
def test_a_bad_request_is_told_why(url, body):
    [(status, _, text)] = post(url, body)
    assert status == 400
    assert json.loads(text)["error"].startswith("not a run message: ")


@pytest.mark.filterwarnings("ignore:Sending a large body")
def test_a_request_past_the_limit_is_refused(url):
    assert post(url, b" " * (MAX_REQUEST + 1))[0][0] == 413


def test_events_come_before_the_run_is_over_and_a_client_may_drop(url):
    # Its answer would be 20 GB, so what arrives was not buffered to the end.
    body = json.dumps({**RUN, "chunks": ['"', *["x"] * 200_000]}).encode()
    with socket.create_connection(("127.0.0.1", urlsplit(url).port), timeout=30) as client:
        client.sendall(b"POST / HTTP/1.1\r\nHost: here\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))
        with client.makefile("rb") as lines:
            assert next(line for line in lines if line.startswith(b"data:")).endswith(b'"data":"x"}\n')
    assert post(url, RUN)[0][2] == ANSWER


def test_a_hundred_streams_at_once_are_kept_apart(url):
    runs = [{**RUN, "chunks": ["[", *[f"{number},"] * 200, "0]"]} for number in range(100)]
    for number, (_, _, text) in enumerate(post(url, *runs)):
        assert text.count(f'"data":{number}}}') == 200 + (number == 0)


def test_a_port_that_is_taken_is_named(url, tmp_path):
    ran = streamcert("serve", "--port", urlsplit(url).port, cwd=tmp_path)
    assert (ran.status, "cannot listen on 127.0.0.1" in ran.err) == (2, True)
