"""How provider streams are judged: pure functions, for the suites, the gateway runner and `check`."""
