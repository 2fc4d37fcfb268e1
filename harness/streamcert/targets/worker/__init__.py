"""The process in which `--module` and `--function` run a user's code, so that a segfault is a verdict."""
