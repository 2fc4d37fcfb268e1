"""The judges of the `providers` and `transcode` suites, which compare stream events by meaning.

`gateway`, `cases lint` and `check --strict` use them too.

- `answer` and `arguments`: what a sequence of events says, and when;
- `keeping`: what it has beside that, such as signatures;
- `compare`: how two answers differ;
- `deadlines`: how long each fact may wait;
- `readings`: the ways in which a correct decoder may read one input;
- `transcoding`: the verdict on a transcoder's output;
- `wire`: whether the official SDKs can read that output.
"""

MOST_PIECES = 600  # when cut by character: a whole stream is long, and mostly the same few members again
