"""A desk's marks: solving the prior for them, a trade's sensitivities to them, and their measure from history."""
