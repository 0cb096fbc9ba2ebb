"""Approval data: a YAML file per document, each value with its table, and a module to read it."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml


@cache
def data(name: str) -> Any:
    """The content of `NAME.yaml` in this folder. It is shared: do not change it."""
    return yaml.safe_load((Path(__file__).parent / f"{name}.yaml").read_text(encoding="utf-8"))
