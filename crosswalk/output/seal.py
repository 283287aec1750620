"""The proof that crosswalk wrote a document of a folder, and that nobody has changed or renamed it.

Each document carries a checksum of its own name and content. A list of them would be one more file in the folder,
and a receiver would take it for an address.
"""

import hashlib
import html
import re
from typing import Literal, TypeAlias

Origin: TypeAlias = Literal["sealed", "edited", "unsealed", "unknown"]

NAME = re.compile(r"(?P<serial>[0-9]{8})(?:_[A-Za-z0-9_-]{1,80})?(?P<suffix>\.(?:xml|jsonl?|csv))")
_COMMENT = re.compile(rb"<!-- crosswalk [0-9a-f]{8} -->\s*")
_SPACES = re.compile(rb"[ \t]{32}\s*\Z")
_IN_NAME = re.compile(r"_cw[0-9a-f]{8}(?=\.csv)")
_BITS = str.maketrans("01", " \t")
_OUR_WORDS = (b'"urn:x-fgdc-cldxf-crosswalk:1"', b'@address.invalid"')


def checksum(name: str, content: bytes) -> str:
    """A transfer that changes the line ends is no edit."""
    return hashlib.sha256(name.encode() + content.replace(b"\r\n", b"\n").rstrip()).hexdigest()[:8]


def safe(identifier: str) -> str:
    return re.sub(r"[^A-Za-z0-9-]+", "_", identifier)[:60].strip("_")


def sealed(name: str, content: bytes) -> tuple[str, bytes]:
    """Where no reader minds it: in a comment, in white space after JSON, and in the name of a CSV file."""
    digits = checksum(name, content)
    if name.endswith(".xml"):
        return name, content + f"<!-- crosswalk {digits} -->\n".encode()
    if name.endswith(".csv"):
        return f"{name.removesuffix('.csv')}_cw{digits}.csv", content
    return name, content.rstrip() + f"{int(digits, 16):032b}\n".translate(_BITS).encode()


def origin(name: str, content: bytes) -> Origin:
    """`name` matches NAME. An "unsealed" document is CLDXF-US as version 0.1 wrote it, where no edit shows."""
    content = content.replace(b"\r\n", b"\n")
    bare = _IN_NAME.sub("", name), (_COMMENT if name.endswith(".xml") else _SPACES).sub(b"", content)
    again, text = sealed(*bare)
    if (again, text.rstrip(b"\n")) == (name, content.rstrip(b"\n")):
        return "sealed"
    if not name.startswith("0"):  # such as a copy that is named for a day
        return "unknown"
    if bare != (name, content):
        return "edited"
    ours = name.endswith(".xml") and any(word in content for word in _OUR_WORDS)
    identifier = name[9:].removesuffix(".xml") if name[8] == "_" else ""
    stated = re.search(r'cw:id="([^"]*)"', content.decode(errors="replace"))
    given = safe(html.unescape(stated[1])) if stated else ""
    return "unsealed" if ours and (identifier == given or (not identifier and name.startswith("000"))) else "unknown"
