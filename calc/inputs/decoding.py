"""Text files as editors and spreadsheets save them."""

import codecs
import re

from calc.errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)

# What UTF-8, the code pages of DOS and the Mac, and other scripts look like in Windows-1252.
_GARBLED = re.compile(
    r"Ã[^\x00-\x7f]|Â[°²³µ·\xa0]|â€|[a-zA-Z][„”ŠŸ][a-zá]|(?=[^\x00-\x7f\xa0]{4})(.)(?!\1)"
)


def decode(content: bytes) -> str:
    """By the byte-order mark; without one UTF-16 if it looks so, else UTF-8, else Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252" and (odd := _GARBLED.search(text)):
            line = text.count("\n", 0, odd.start()) + 1
            message = "is in a mixed or unknown encoding; save the file as UTF-8"
            raise InputError(Fault(f"line {line}", message))
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise InputError(Fault("", "is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"))
