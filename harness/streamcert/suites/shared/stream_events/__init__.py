"""What the `providers`, `transcode` and gateway suites share. They compare stream events by their meaning.

- `answer` says what a sequence of events means, and at which step each part came.
- `metadata` has what it carries besides, such as signatures.
- `compare` says how two answers differ, and `deadlines` how long each part may wait.
- `decodings` lists the correct ways to decode one input.
"""
