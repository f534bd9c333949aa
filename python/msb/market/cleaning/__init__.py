"""From raw quotes to smiles with forwards, free of arbitrage."""
