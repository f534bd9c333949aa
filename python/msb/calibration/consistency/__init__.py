"""What no model can do, which is refused before any solve."""
