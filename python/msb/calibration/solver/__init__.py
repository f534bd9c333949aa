"""Newton's and Sinkhorn's methods for one penalty on one mesh."""
