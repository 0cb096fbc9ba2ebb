"""The formulas, a module per topic."""
