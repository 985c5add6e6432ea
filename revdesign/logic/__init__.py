"""Boolean functions: truth tables, cubes, networks, BDDs, expressions and the example gallery."""
