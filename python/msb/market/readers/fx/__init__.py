"""Vols by delta, from arrays and tables to smiles by strike."""
