"""The words in doubt, as local mappings that settle nothing until someone has chosen."""

import json
import re
from collections.abc import Sequence

from crosswalk.model.word import Word


def snippet(words: Sequence[Word]) -> list[str]:
    """A code lists its meanings, of which the wrong ones are to be deleted. Other choices are comments."""
    tables: dict[str, dict[str, None]] = {}
    for word in words:
        if word.table == "type_codes" and len(word.meanings) > 1 and word.meanings[-1].upper() != word.text:
            line = f"  {_scalar(word.text)}: {_list(word.meanings)}  # keep only the right one"
            tables.setdefault(word.table, {})[line] = None
            continue
        for meaning in word.meanings:
            for table, entries in word.mapping(meaning).items():
                tables.setdefault(table, {}).update({f"  # {_scalar(k)}: {_list(v)}": None for k, v in entries.items()})
    return ["version: 1", *(line for it, lines in tables.items() for line in (f"{it}:", *lines))] if tables else []


def _list(texts: Sequence[str]) -> str:
    return f"[{', '.join(map(_scalar, texts))}]"


def _scalar(text: str) -> str:
    return text if re.fullmatch("[A-Za-z][A-Za-z -]*", text) else json.dumps(text)
