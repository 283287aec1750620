"""One run of a tab, from its start to its downloads."""

import asyncio
import io
import zipfile
from pathlib import Path

from crosswalk import CrosswalkError
from crosswalk.web import work
from crosswalk.web.findings import Findings
from crosswalk.web.plan import Plan
from crosswalk.web.process import call, clear_away, lay_out
from crosswalk.web.settings import CHOICES, COMMAND

_DATABASE = "../report.sqlite"


class Run:
    def __init__(self, plan: Plan, choices: str, parent: Path) -> None:
        self.plan, self._choices = plan, choices
        self.folder = lay_out(parent, plan.files)
        self.findings = Findings(self.folder / _DATABASE)
        self.finished: work.Finished | None = None
        self.state: dict[str, object] = {"state": "running", "records": 0, "share": None}
        self._task = asyncio.create_task(self._carry_out())

    async def _carry_out(self) -> None:
        plan = self.plan
        arguments = plan.arguments | {"reports": [*plan.arguments["reports"], _DATABASE]}
        try:
            self.finished = await call(
                self.folder, work.run, plan.operation, plan.options, arguments, progress=self._progress
            )
            self.state = {"state": "done"}
        except (CrosswalkError, OSError) as error:
            self.state = {"state": "failed", "message": str(error)}

    def _progress(self, records: int, share: float | None) -> None:
        self.state |= {"records": records, "share": share}

    def downloads(self) -> dict[str, Path]:
        arguments = self.plan.arguments
        names = dict(zip(("report", "findings"), arguments["reports"], strict=True))
        names |= {"output": arguments["output"]} if "output" in arguments else {}
        return {kind: self.folder / name for kind, name in names.items() if (self.folder / name).is_file()}

    def settings(self) -> bytes:
        """A zip, to unpack beside next month's files or to drop on the page."""
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
            for name in self.plan.settings:
                archive.write(self.folder / name, name)
            archive.writestr(CHOICES, self._choices)
            archive.writestr(COMMAND, f"{self.plan.command()}\n")
        return data.getvalue()

    async def close(self) -> None:
        self._task.cancel()
        await asyncio.wait([self._task])
        self.finished, self.state = None, {"state": "cancelled"}
        clear_away(self.folder)
