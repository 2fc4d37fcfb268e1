"""A function, class or generator, in Python or JavaScript: how to call it, and the worker that does."""
