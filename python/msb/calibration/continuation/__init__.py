"""Raises the penalty's weight in stages, checks each solution on finer meshes, and adapts the problem to what it finds."""
