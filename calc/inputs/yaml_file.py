"""YAML read with no guessing: every scalar stays text, so `NO`, `010` and `1.10` stay as typed."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from calc.errors import Fault, InputError
from calc.inputs import limits

_NOTHING = ("", "~", "null", "Null", "NULL")


@dataclass
class Parsed:
    """The content, the faults that did not stop the reading, and the line of each top key."""

    content: Any = None
    faults: list[Fault] = field(default_factory=list)
    lines: dict[str, int] = field(default_factory=dict)


def parse_yaml(text: str) -> Parsed:
    # No-break spaces come with text that is pasted from a mail or a web page.
    text = re.sub(r"(?m)^\xa0+|(?<=:)\xa0", lambda spaces: " " * len(spaces[0]), text)
    text = re.sub(r"(?m)(?<=:)\t+|[ \t]+$|\t+(?=#)", " ", text)
    try:
        _check_extent(text)
        root = yaml.compose(text, Loader=yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "")
        hint = "write `name: value`, and put text with : # [ { * & in quotes"
        where = f"line {mark.line + 1}" if mark else ""
        raise InputError(Fault(where, f"is not valid YAML ({problem}); {hint}")) from None
    builder = _Builder(text)
    builder.parsed.content = None if root is None else builder.build(root, "", 0)
    return builder.parsed


def _refuse(what: str, limit: int) -> InputError:
    return InputError(Fault("", f"{what}; allowed: up to {limit}"))


def _check_extent(text: str) -> None:
    depth = aliases = 0
    for count, event in enumerate(yaml.parse(text, Loader=yaml.BaseLoader)):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        _check_size(depth, count)
        if aliases > limits.YAML_ALIASES:
            raise _refuse("has too many aliases", limits.YAML_ALIASES)


def _check_size(depth: int, nodes: int) -> None:
    if depth > limits.YAML_DEPTH:
        raise _refuse("is nested too deeply", limits.YAML_DEPTH)
    if nodes > limits.YAML_NODES:
        raise _refuse("has too many entries, aliases counted in full", limits.YAML_NODES)


class _Builder:
    def __init__(self, text: str) -> None:
        self.text = text
        self.parsed = Parsed()
        self.nodes = 0

    def build(self, node: yaml.Node, name: str, depth: int) -> Any:
        self.nodes += 1
        _check_size(depth, self.nodes)
        if isinstance(node, yaml.ScalarNode):
            return None if node.style is None and node.value in _NOTHING else node.value
        if getattr(node, "flow_style", False):
            self.check_commas(node, name)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, name, depth + 1) for item in node.value]
        mapping: dict[str, Any] = {}
        lines: dict[str, int] = {} if depth else self.parsed.lines
        for key_node, value in node.value:
            key, line = str(self.build(key_node, name, depth + 1)), key_node.start_mark.line + 1
            if key in mapping:
                message = f"is given twice, on lines {lines[key]} and {line}; keep one"
                self.parsed.faults.append(Fault(key, message))
            mapping[key], lines[key] = self.build(value, key, depth + 1), line
        if isinstance(mapping.get("<<"), dict):  # YAML's merge key: `<<: *anchor`
            return {**mapping.pop("<<"), **mapping}
        return mapping

    def check_commas(self, node: yaml.Node, name: str) -> None:
        """In brackets, YAML takes a decimal comma for the end of an item."""
        source = self.text[node.start_mark.index : node.end_mark.index]
        unquoted = re.sub(r"\"[^\"]*\"|'[^']*'", "", source)
        plain_list = re.fullmatch(r"\[[1-9]\d*(,[1-9]\d*){2,}\]|\[[\d.,-]*\.[\d.,-]*\]", unquoted)
        if re.search(r"\d,\d", unquoted) and not plain_list:
            message = (
                f"{source[:60]} is ambiguous: in brackets a comma ends an item; write decimal "
                "points, and a space after each comma"
            )
            self.parsed.faults.append(Fault(name, message))
