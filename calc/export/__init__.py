"""Executed notebooks laid out as documents."""

FORMATS = {"pdf": "pdf", "html": "html", "docx": "word", "xlsx": "workbook"}
"""Each format's module here, which has a function `to_FORMAT(submittal, office)`."""
