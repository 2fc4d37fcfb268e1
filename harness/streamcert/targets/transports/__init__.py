"""Ways to connect to an implementation. Each carries messages without interpreting them."""
