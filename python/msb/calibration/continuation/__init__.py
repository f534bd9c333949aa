"""Raises the penalty's weight in stages, checks each solution on a finer mesh, and adapts to what that shows."""
