"""Install m5desk into a private environment, .venv, and start it.

    python installer/bootstrap.py            open the window
    python installer/bootstrap.py run ...    any m5desk command, with its arguments
    python installer/bootstrap.py test       run the tests; further arguments go to pytest
    python installer/bootstrap.py develop    only install, with the tools for checking the code
    python installer/bootstrap.py bundle     build the bundle and this system's installer

It needs nothing but Python, and keeps to old syntax so that an old Python can say that it is old.
"""

from __future__ import annotations

import hashlib
import importlib.util
import os
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
CONSTRAINTS = ROOT / "installer" / "constraints.txt"
OLDEST_PYTHON = (3, 11)


def main(arguments: list[str]) -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        found = sys.version.split()[0]
        sys.exit(f"m5desk needs Python 3.11 or later, and this is {found}. See python.org.")
    command, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    python = str(program(ENVIRONMENT, "python"))
    if command == "test":
        prepare({"test"}, "offscreen")
        return subprocess.call([python, "-m", "pytest", "-n", "auto", *rest], cwd=ROOT)
    if command == "develop":
        prepare({"dev", "test"}, "xcb")
        return 0
    if command == "bundle":
        prepare({"bundle"}, "xcb")
        return subprocess.call([python, "-m", "installer.bundle", *rest], cwd=ROOT)
    # A command may do without Qt, and names by itself what it lacks.
    prepare(set(), None, required=False)
    return subprocess.call([str(program(ENVIRONMENT, "m5desk")), *arguments])


def program(environment: Path, name: str) -> Path:
    if os.name == "nt":
        return environment / "Scripts" / f"{name}.exe"
    return environment / "bin" / name


def prepare(extras: set[str], platform: str | None, required: bool = True) -> None:
    install_packages(extras)
    advice = install_libraries(platform)
    if advice and required:
        sys.exit(advice)


def install_packages(extras: set[str]) -> None:
    """Bring the environment up to date. It takes no time when nothing has changed."""
    stamp = ENVIRONMENT / "m5desk-installed.txt"
    wanted = fingerprint()
    found, *present = (stamp.read_text("utf-8") if stamp.is_file() else "").split(" ")
    if found == wanted and extras <= set(present) and program(ENVIRONMENT, "python").exists():
        return
    extras = extras.union(present)
    python = working_python()
    say(f"Installing m5desk and its packages in {ENVIRONMENT}. The first time takes some minutes.")
    target = f".[{','.join(sorted(extras))}]" if extras else "."
    install = [*pip_install(python), "--editable", target]
    failed = subprocess.call([*install, "--constraint", str(CONSTRAINTS)], cwd=ROOT)
    if failed and not os.environ.get("CI"):
        say("The tested versions could not be installed; trying those that suit this system.")
        failed = subprocess.call(install, cwd=ROOT)
    if failed:
        sys.exit("The packages could not be installed: see above. Is there a network connection?")
    # pip compiles what it copies, but not a checkout; this makes the first start as quick as any.
    succeeds([str(python), "-m", "compileall", "-q", str(ROOT / "m5desk")])
    stamp.write_text(" ".join([wanted, *sorted(extras)]), "utf-8")


def pip_install(python: Path) -> list[str]:
    """Never from source: that would need compilers, and fail only after a long wait."""
    options = ["--quiet", "--disable-pip-version-check", "--only-binary", ":all:"]
    return [str(python), "-m", "pip", "install", *options]


def fingerprint() -> str:
    """Changes with the dependencies, and when the checkout is moved."""
    parts = [os.fsencode(ROOT), (ROOT / "pyproject.toml").read_bytes(), CONSTRAINTS.read_bytes()]
    return hashlib.sha256(b"".join(parts)).hexdigest()


def working_python() -> Path:
    """The environment's Python. One that is half made, or has lost its base, is made anew."""
    python = program(ENVIRONMENT, "python")
    if python.exists() and succeeds([str(python), "-m", "pip", "--version"]):
        return python
    if importlib.util.find_spec("ensurepip") is None:
        # Debian and Ubuntu ship this part of Python apart.
        package = f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"
        command = ["apt-get", "install", "-y", package]
        if not install_as_root(command):
            sys.exit(
                f"Python lacks its venv module. Install it with:\n\n    sudo {shlex.join(command)}"
            )
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]):
        sys.exit(f"The environment could not be made in {ENVIRONMENT}: see above.")
    return python


def install_libraries(platform: str | None) -> str:
    """Install what Qt needs from a Linux system. Returns what the user must do, if anything."""

    # By path: importing the package would need its dependencies, which this Python lacks.
    libraries = runpy.run_path(str(ROOT / "m5desk" / "base" / "system_libraries.py"))
    lacking = libraries["missing"](platform)
    if lacking and (command := libraries["install_command"](lacking)):
        install_as_root(command)
        lacking = libraries["missing"](platform)
    return str(libraries["advice"](lacking)) if lacking else ""


def install_as_root(command: list[str]) -> bool:
    """Run a package manager, if this user may do so without being asked for a password."""
    if not shutil.which(command[0]):
        return False
    prefix = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if prefix and not succeeds([*prefix, "true"]):
        return False
    say(f"Installing system packages: {shlex.join(command)}")
    if command[0] == "apt-get":
        prefix += ["env", "DEBIAN_FRONTEND=noninteractive"]
        succeeds([*prefix, "apt-get", "update"])
    return subprocess.call([*prefix, *command], stdout=subprocess.DEVNULL) == 0


def succeeds(command: list[str]) -> bool:
    try:
        return subprocess.run(command, capture_output=True, check=False).returncode == 0
    except OSError:
        return False


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
