from pathlib import Path
from typing import Annotated

import typer

from crosswalk import Converter, Inspection, UsageError
from crosswalk.cli.terminal import inputs_of
from crosswalk.report.base import visible


def inspect(
    converter: Converter,
    file: Annotated[str, typer.Argument(metavar="FILE", help="A table, a GIS file or any other input.")],
    output: Annotated[
        str | None, typer.Option("--output", "-o", metavar="FILE", help="Write the column file here.")
    ] = None,
    reference: Annotated[
        str | None, typer.Option("--as", metavar="roads|ELEMENT", help="Read it as --roads or --boundary would.")
    ] = None,
) -> None:
    """Show a file's format, and propose an element for each column of a table."""
    found = converter.inspect(file if reference else inputs_of([file])[0], reference=reference)
    facts = {
        "File": found.source,
        "Format": found.format,
        "Encoding": found.encoding,
        "Layers": ", ".join(found.layers),
        "Layer read": found.layer if len(found.layers) > 1 else None,
        "Coordinates": found.crs and found.crs[:80],
        "Layout": found.layout,
        "Read as": found.reference,
    }
    uses = {"roads": "--roads FILE#{}", "boundary": "--boundary ELEMENT=FILE#{}"}
    use = uses.get(found.reference or "", "--columns {}").format(output or "COLUMNS.yaml")
    for name, value in facts.items():
        if value:
            typer.echo(visible(f"{name + ':':<13}{value}"))
    if not found.columns:
        if output is not None:
            typer.echo(visible(f"Nothing was written to {output}: only a table has columns to map."))
        return
    typer.echo("\n" + "\n".join(_table(found)) + "\n")
    if output is None:
        typer.echo(f"As a column file (-o FILE saves it, for convert {use}):\n\n{found.column_file()}", nl=False)
        return
    try:
        with Path(output).open("x", encoding="utf-8") as written:
            written.write(found.column_file())
    except FileExistsError:
        raise UsageError(f"{output} exists, and may hold your edits; remove it or give another name") from None
    typer.echo(f"Wrote {output}. Check its lines marked CHECK, then convert with {use}")


def _table(found: Inspection) -> list[str]:
    rows = [["Column", "Element", "Evidence", "Sample values"]]
    for column in found.columns:
        verdict = "unsure" if not column.sure else "sure" if column.role else "left"
        rows.append(
            [
                visible(column.name),
                column.role or "-",
                visible(f"{verdict}: {column.reason}") if column.reason else "",
                visible(" | ".join(column.samples))[:60],
            ]
        )
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
