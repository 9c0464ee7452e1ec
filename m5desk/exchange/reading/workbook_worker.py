"""Turns a workbook into JSON, in a process of its own.

A damaged or hostile workbook can make the native reader ask for more memory than there is, which
ends the process that it runs in. This file imports nothing of m5desk, so that it starts quickly.
"""

import json
import sys
from pathlib import Path

MEMORY_BYTES = 2**30


def convert(source: str, target: str, rows: int, columns: int, cells: int) -> None:
    """Write {"sheets": [[name, hidden, rows], ...]} or {"fault": "large" | "password"}."""
    import python_calamine as calamine

    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        hard = resource.getrlimit(resource.RLIMIT_DATA)[1]
        if hard == resource.RLIM_INFINITY or hard > MEMORY_BYTES:
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, hard))
    sheets = []
    fault = None
    try:
        with Path(source).open("rb") as file:
            book = calamine.CalamineWorkbook.from_filelike(file)
        for about in book.sheets_metadata:
            if about.typ != calamine.SheetTypeEnum.WorkSheet:
                continue
            sheet = book.get_sheet_by_name(about.name)
            height, width = (each + 1 for each in sheet.end or (-1, -1))
            cells -= height * width
            if height > rows or width > columns or cells < 0:
                fault = "large"
                break
            hidden = about.visible != calamine.SheetVisibleEnum.Visible
            values = sheet.to_python(skip_empty_area=False)
            sheets.append([about.name, hidden, [list(map(_plain, row)) for row in values]])
    except calamine.PasswordError:
        fault = "password"
    answer = {"fault": fault} if fault else {"sheets": sheets}
    Path(target).write_text(json.dumps(answer), encoding="ascii")


def _plain(cell: object) -> str | float:
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell)
    return str(cell).strip()


if __name__ == "__main__":
    convert(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:]))
