"""Numerical models: what has no closed formula."""
