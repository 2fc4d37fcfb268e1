"""Ways to reach an implementation. A transport carries messages, and knows no suite."""
