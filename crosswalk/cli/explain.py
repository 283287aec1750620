from typing import Annotated

import typer

from crosswalk import Converter
from crosswalk.cli import options as o


def explain(
    code: Annotated[str, typer.Argument(metavar="CODE", help="A finding code, such as county-missing.")],
    mappings: o.Mappings = None,
) -> None:
    """Say what a finding means, and what to do about it."""
    about = Converter(mappings=mappings).explain(code)
    typer.echo(f"{about.code} ({about.severity})\nMeaning: {about.title}.")
    typer.echo(f"Clause:  {about.clause or 'none; this is a check of crosswalk itself'}\nRemedy:  {about.remedy}")
