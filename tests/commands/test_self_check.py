import os
import subprocess
import sys
from pathlib import Path

from m5desk.cli import main
from m5desk.commands import self_check


def test_this_installation_passes_and_the_user_s_data_are_left_alone():
    done = subprocess.run(
        [sys.executable, "-m", "m5desk", "self-check"], capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.count("\nok\t") == len(self_check.CHECKS)
    assert list(Path(os.environ["M5DESK_HOME"]).iterdir()) == []


def test_a_missing_part_is_named_and_the_other_checks_go_on(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr("m5desk.scenario.templates.shipped", tmp_path.joinpath)
    names = ("Templates", "Database and migrations")
    monkeypatch.setattr(self_check, "CHECKS", {name: self_check.CHECKS[name] for name in names})
    assert main(["self-check"]) == 2
    out, err = capsys.readouterr()
    assert out.splitlines()[-2:] == ["FAILED\tTemplates", "ok\tDatabase and migrations"]
    assert err.startswith("Templates: ")
