"""Probing an implementation, planning its runs, making them, and timing them."""
