"""Streams that someone has in hand, in a file or on stdin: converting, parsing and checking them."""
