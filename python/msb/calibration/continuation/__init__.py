"""Raises the penalty, checks on finer meshes, and refines."""
