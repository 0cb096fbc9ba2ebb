"""Pictures of a notebook: files beside it, attachments and outputs. None comes from a network."""

import base64
import binascii
import io
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote
from xml.etree import ElementTree

from PIL import Image, ImageOps

from calc.errors import InputError
from calc.files import read_bytes
from calc.inputs import limits

KINDS = {"image/svg+xml": ".svg", "image/png": ".png", "image/jpeg": ".jpg", "image/gif": ".gif"}
_POINTS = {"pt": 1.0, "px": 0.75, "": 0.75, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72.0}
_WHOLE_WIDTH = 480.0


def fetch(address: str, folder: Path, attachments: dict[str, Any]) -> bytes:
    """The content of a picture that Markdown names. A ValueError says why there is none."""
    address = unquote(address)
    if address.startswith("attachment:"):
        versions = attachments.get(address.removeprefix("attachment:"))
        if not versions:
            raise ValueError("is not attached to the cell")
        return decoded("".join(next(iter(versions.values()))))
    if address.startswith("data:"):
        return decoded(address.partition(",")[2])
    if re.match(r"[A-Za-z][\w+.-]+:|//|\\\\", address):
        raise ValueError("is not fetched from the network; save it beside the notebook")
    try:
        return read_bytes(folder / address.replace("\\", "/"), limits.DATA_BYTES)
    except InputError as error:
        raise ValueError(f"cannot be used: {error.faults[0].message}") from None


def decoded(text: str) -> bytes:
    try:
        return text.encode() if text.lstrip().startswith("<") else base64.b64decode(text)
    except binascii.Error:
        raise ValueError("is damaged") from None


def picture(content: bytes, alt: str = "", pixels: Any = None) -> dict[str, Any]:
    """A picture in a format that both PDF and HTML take, with its natural size in points."""
    try:
        kind, content, width, height = (_svg if b"<svg" in content[:4096] else _raster)(content)
    except (ElementTree.ParseError, OSError, SyntaxError, Image.DecompressionBombError):
        raise ValueError("is no picture; allowed: SVG, PNG, JPEG, GIF") from None
    scale = 0.75 * pixels / width if isinstance(pixels, int | float) and pixels > 0 else 1
    size = {"width": width * scale, "height": height * scale}
    return {"type": "picture", "kind": kind, "content": content, "alt": alt, **size}


def _svg(content: bytes) -> tuple[str, bytes, float, float]:
    root = ElementTree.fromstring(content)
    if root.tag == "svg":  # browsers and Typst want the namespace in a file of its own
        content = content.replace(b"<svg", b'<svg xmlns="http://www.w3.org/2000/svg"', 1)
    sizes = [re.fullmatch(r"(\d*\.?\d+)([a-z]*)", root.get(x, "")) for x in ("width", "height")]
    points = [float(size[1]) * _POINTS.get(size[2], 1) for size in sizes if size]
    if len(points) < 2 or not all(points):
        box = [float(x) for x in re.findall(r"-?\d*\.?\d+", root.get("viewBox", ""))[2:]]
        ratio = box[1] / box[0] if len(box) == 2 and min(box) > 0 else 0.75
        points = [_WHOLE_WIDTH, _WHOLE_WIDTH * ratio]
    return "image/svg+xml", content, points[0], points[1]


def _raster(content: bytes) -> tuple[str, bytes, float, float]:
    with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP")) as image:
        image.load()
        kind = f"image/{image.format}".lower().replace("mpo", "jpeg")
        if kind not in ("image/png", "image/jpeg") or image.mode == "CMYK":
            plain = io.BytesIO()
            image.convert("RGBA").save(plain, "PNG")
            kind, content = "image/png", plain.getvalue()
        width, height = (ImageOps.exif_transpose(image) or image).size
    return kind, content, 0.75 * width, 0.75 * height
