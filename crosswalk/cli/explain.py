from typing import Annotated

import typer

from crosswalk import Converter


def explain(
    converter: Converter,
    code: Annotated[str, typer.Argument(metavar="CODE", help="A finding code, such as county-missing.")],
) -> None:
    """Say what a finding means, and what to do about it."""
    about = converter.explain(code)
    typer.echo(f"{about.code} ({about.severity})\nMeaning: {about.title}.")
    typer.echo(f"Clause:  {about.clause or 'none; this is a check of crosswalk itself'}\nRemedy:  {about.remedy}")
