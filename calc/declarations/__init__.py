"""The inputs of each report: a module per notebook, with its `REPORT`."""
