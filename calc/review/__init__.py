"""The checking engineer's tools: compare two results, and verify a report."""
