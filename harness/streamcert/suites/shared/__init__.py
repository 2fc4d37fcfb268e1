"""Code that several suites use. Nothing here is a suite of its own."""
