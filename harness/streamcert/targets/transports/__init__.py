"""Ways to reach an implementation. Each carries messages without looking into them."""
