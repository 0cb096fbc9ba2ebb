"""Input declarations, and the reading and validation of cases."""

from calc.errors import Fault, Said, bad, say
from calc.inputs.case import Case, Report
from calc.inputs.fields import (
    Attachment,
    Choice,
    Count,
    Date,
    File,
    Flag,
    Number,
    When,
    Words,
    grouped,
)
from calc.inputs.lists import Names, Numbers, Rows
from calc.inputs.validation import Inputs, missing, optional, unwatched

__all__ = [
    "Attachment",
    "Case",
    "Choice",
    "Count",
    "Date",
    "Fault",
    "File",
    "Flag",
    "Inputs",
    "Names",
    "Number",
    "Numbers",
    "Report",
    "Rows",
    "Said",
    "When",
    "Words",
    "bad",
    "grouped",
    "missing",
    "optional",
    "say",
    "unwatched",
]
