"""Our own method: a pipeline of stages, each of which prices whole circuits in the chosen cost model."""
