"""What no continuous martingale can do, which is refused before any solve."""
