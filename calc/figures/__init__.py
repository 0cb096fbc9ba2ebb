"""Sketches and plots, as SVG. A module here imports matplotlib only when it draws."""
