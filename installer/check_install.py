"""Check that m5desk works when installed from a wheel and from a git URL, away from the checkout.

The git URL gives the last commit, not the working tree.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from installer.bootstrap import CONSTRAINTS, ROOT, pip_install, program


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="m5desk-") as name:
        scratch = Path(name)
        # By way of the source archive, so that a file missing from it is noticed too.
        build = [sys.executable, "-m", "build", "--outdir", name, str(ROOT)]
        subprocess.run(build, check=True, stdout=subprocess.DEVNULL, cwd=scratch)
        check(str(next(scratch.glob("*.whl"))), scratch / "wheel")
        check(f"git+{ROOT.as_uri()}", scratch / "git")


def check(source: str, folder: Path) -> None:
    print(f"Installing {source}", flush=True)
    venv.create(folder, with_pip=True)
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    environment["M5DESK_HOME"] = str(folder / "home")
    m5desk, results = str(program(folder, "m5desk")), folder / "results.csv"
    scenario = str(ROOT / "templates" / "one-boat.json")
    for command in (
        [*pip_install(program(folder, "python")), "--no-compile", "-c", str(CONSTRAINTS), source],
        [m5desk, "self-check"],
        [m5desk, "run", scenario, "--out", str(results)],
    ):
        subprocess.run(command, check=True, cwd=folder, env=environment)
    if "\nssb," not in results.read_text(encoding="utf-8"):
        sys.exit(f"{source}: `m5desk run` wrote no spawning biomass")


if __name__ == "__main__":
    main()
