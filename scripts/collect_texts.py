"""Update a Qt .ts file with the literals passed to `tr` and `translatable`.

pylupdate would file them by class, but `core` has no Qt and uses one context for all.
"""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]


def source_texts() -> dict[str, str]:
    """Each text, and the first file that has it."""
    texts: dict[str, str] = {}
    for folder in ("core", "processing_algs", "plugin"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            calls = [node for node in nodes if isinstance(node, ast.Call)]
            for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
                marked = getattr(call.func, "id", "") in ("tr", "translatable")
                if marked and isinstance(call.args[0], ast.Constant):
                    texts.setdefault(str(call.args[0].value), path.relative_to(ROOT).as_posix())
    return texts


def translations(catalogue: Path) -> dict[str, str]:
    messages = ElementTree.parse(catalogue).iter("message")
    return {one.findtext("source", ""): one.findtext("translation", "") for one in messages}


def update(catalogue: Path, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=catalogue.stem.rpartition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Landesaufnahme"
    for text, file in source_texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue.write_text(f"{header}{body}\n", encoding="utf-8")


if __name__ == "__main__":
    update(Path(sys.argv[1]), translations(Path(sys.argv[1])))
