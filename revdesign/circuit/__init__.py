"""Gates, circuits, cost models, simulation and proof."""
