"""Executed notebooks laid out as documents."""
