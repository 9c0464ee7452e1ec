"""A small assessment whose sums can be done by hand, and material for the readers' tests."""

from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st

CELLS = st.sampled_from(
    [
        *("0", "1", "2", "3", "4", "6+", "+", "2001", "2002", "0.5", "0,5", "12.500", "1,234.5"),
        *("1e400", "1e300", "1e-300", "-1", "NA", "-", "5%", "x", "1 234", "٣", "\u0301"),
        *("", "", '"', "#", "age", "F", "F nets", "year", "Total", "(g)"),
    ]
)

# By file name: kind, layout and rows, for 2020 to 2022 and ages 1 to 3.
FILES = {
    "caton.txt": (1, 5, "130\n135\n140"),
    "canum.txt": (2, 1, "100 200 40\n150 200 40\n200 200 40"),
    "weca.txt": (3, 2, "0.1 0.4 1.0"),
    "west.txt": (4, 2, "0.05 0.3 1.0"),
    "natmor.txt": (5, 3, "0.2"),
    "matprop.txt": (6, 2, "0 0.5 1"),
}
RESULTS = {
    "f.txt": (11, 1, "0.1 0.4 0.3\n0.2 0.6 0.3\n0.3 0.8 0.3"),
    "n.txt": (12, 1, "500 700 170\n1000 500 170\n2000 400 170"),
}


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, deadline=None, database=None)


def write_set(folder, files=FILES, *, index=True):
    """Write Lowestoft files, and give their index or else their folder."""
    folder.mkdir(exist_ok=True)
    for name, (kind, layout, rows) in files.items():
        text = f"A title\n1 {kind}\n2020 2022\n1 3\n{layout}\n{rows}\n"
        (folder / name).write_text(text, encoding="utf-8")
    if not index:
        return folder
    names = [name.upper() for name in reversed(files) if name not in RESULTS]
    text = "\r\n".join(["Index File; Test hake", "1", *names, "***"])
    (folder / "hake.ind").write_bytes(text.encode())
    return folder / "hake.ind"


def shared(*parts):
    path = Path(__file__).parents[3].joinpath("shared", *parts)
    if not path.exists():
        pytest.skip("the reference files are not beside the repository")
    return path
