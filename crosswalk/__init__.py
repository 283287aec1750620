"""Convert and validate addresses between FGDC XML, NENA's CLDXF-US PIDF-LO, GIS tables and NERIS.

What this module exports is the public API; `api.py` lists it. Everything else is private, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from crosswalk.api import *  # noqa: F403
else:
    # Loaded on first use, so that the command is ready for Ctrl-C before the slow imports begin.
    def __getattr__(name):
        api = import_module("crosswalk.api")
        if name != "__all__" and name not in api.__all__:
            raise AttributeError(f"module 'crosswalk' has no attribute {name!r}")
        return globals().setdefault(name, getattr(api, name))

    def __dir__():
        return sorted({*globals(), *__getattr__("__all__")})
