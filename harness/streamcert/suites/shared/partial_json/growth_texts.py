"""JSON texts of any size, for measuring how time grows."""

_ROW = '{"id":%d,"name":"a name","ok":true,"tags":["x","yz"]}'


def records(size: int) -> str:
    return f"[{','.join(_ROW % number for number in range(size // len(_ROW)))}]"


def one_key(size: int) -> str:
    return "{" + ",".join('"row":' + _ROW % number for number in range(size // len(_ROW))) + "}"


def long_string(size: int) -> str:
    return '{"text":"' + "some words, " * (size // 12) + '"}'
