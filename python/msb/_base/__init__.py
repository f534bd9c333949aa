"""What every layer uses: array types, threads, optional imports, files and tables of text."""
