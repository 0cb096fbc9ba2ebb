"""Limits on input, well above what real jobs need. Beyond them a file is refused at once."""

from calc.files import MB

CASE_BYTES = 1 * MB
DATA_BYTES = 20 * MB
"""A schedule, a table of tests, a product file or a logo."""
UNPACKED_BYTES = 200 * MB
"""The content of a workbook."""
ROWS = 50_000
"""Of a table, below its headings."""
TITLE_ROWS = 100
"""Filled rows above the headings."""
COLUMNS = 500
CELLS = 2_000_000
"""Filled cells of a file."""
YAML_DEPTH = 10
YAML_ALIASES = 100
YAML_NODES = 50_000
"""With every alias expanded."""
LARGEST = 1e9
SMALLEST = 1e-9
"""Of any number other than 0, in its declared unit."""
