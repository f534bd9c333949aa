"""From quotes to a model: meshes, the dual and its solvers, and the check of the result. Private."""
