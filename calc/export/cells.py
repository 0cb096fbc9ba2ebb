"""Writing workbooks: text stays text, and the same content gives the same bytes."""

import io
import zipfile
from datetime import datetime
from typing import Any

from openpyxl.writer.excel import ExcelWriter

from calc.export.zipped import EPOCH, NOT_XML, repacked


def put(worksheet: Any, row: int, column: int, value: Any) -> Any:
    """Write a cell and give it. Text such as `=1+1` or `#N/A` stays text, also when edited."""
    cell = worksheet.cell(row, column)
    if isinstance(value, str):
        cell.value = text = NOT_XML.sub("", value)
        cell.data_type = "s"
        if text.startswith(("=", "+", "-", "@", "#")):
            cell.quotePrefix = True
    else:
        cell.value = float(value) if isinstance(value, float) else value
    return cell


def save(workbook: Any) -> bytes:
    """The workbook as xlsx, with no time of day in it."""
    workbook.properties.creator = "calcreport"
    workbook.properties.created = workbook.properties.modified = datetime(*EPOCH)
    stamped = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(stamped, "w")).save()
    return repacked(stamped.getvalue())
