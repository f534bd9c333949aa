"""Files, frames and JSON as numbered rows of text."""
