"""Running notebooks: one case, or a project of them."""
