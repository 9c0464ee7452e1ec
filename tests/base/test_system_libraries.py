import importlib.util
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from m5desk.base import system_libraries as system

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="the check is for Linux")


@pytest.fixture
def machine(monkeypatch):
    """A Linux desktop under X11 that lacks some libraries and has one package manager."""

    def set_up(lacking=(), manager="apt-get", font=True, **variables):
        monkeypatch.setattr(system.sys, "platform", "linux")
        monkeypatch.setattr(system, "_loads", lambda name: name not in lacking)
        monkeypatch.setattr(system, "_has_font", lambda: font)
        monkeypatch.setattr(system, "_answers", lambda display: display == "working")
        monkeypatch.setattr(system.shutil, "which", lambda name: name == manager)
        for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY"):
            monkeypatch.delenv(name, raising=False)
        for name, value in {"DISPLAY": "working", **variables}.items():
            monkeypatch.setenv(name, value)

    return set_up


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "sudo apt-get install -y fonts-dejavu-core libxcb-cursor0"),
        ("dnf", "sudo dnf install -y dejavu-sans-fonts 'libxcb-cursor.so.0()(64bit)'"),
        ("pacman", "sudo pacman -S --needed --noconfirm ttf-dejavu xcb-util-cursor"),
        (None, "Install it with your system's package manager."),
    ],
)
def test_what_is_missing_is_named_with_its_command(machine, manager, command):
    machine(["libxcb-cursor.so.0"], manager, font=False)
    lines = system.window_obstacle().splitlines()
    assert "libxcb-cursor.so.0, a font" in lines[0]
    assert lines[-1].strip() == command


@pytest.mark.parametrize(
    "variables", [{"WAYLAND_DISPLAY": "wayland-0"}, {"QT_QPA_PLATFORM": "offscreen"}]
)
def test_other_platforms_need_neither_x11_libraries_nor_its_display(machine, variables):
    machine(["libxcb-cursor.so.0"], DISPLAY="", **variables)
    assert system.window_obstacle() is None


@pytest.mark.parametrize(
    ("display", "words"), [("", "DISPLAY is not set"), ("gone", '"gone" does not answer')]
)
def test_a_missing_display_is_named(machine, display, words):
    machine(DISPLAY=display)
    assert words in system.window_obstacle()


def test_a_complete_desktop_has_no_obstacle(machine):
    machine()
    assert system.window_obstacle() is None


@linux_only
def test_a_library_is_looked_for_by_loading_it():
    assert system._loads("libfontconfig.so.1")
    assert not system._loads("libm5desk-absent.so.1")


@linux_only
@pytest.mark.skipif(not shutil.which("readelf"), reason="needs readelf")
def test_the_list_covers_what_the_installed_qt_links_to():
    qt = Path(importlib.util.find_spec("PySide6").origin).parent / "Qt"
    parts = [qt / f"lib/libQt6{name}.so.6" for name in ("Core", "Gui", "Widgets", "DBus", "XcbQpa")]
    listing = subprocess.check_output(
        ["readelf", "-d", *parts, qt / "plugins/platforms/libqxcb.so"], text=True
    )
    linked = set(re.findall(r"NEEDED.*\[(.+)\]", listing))
    always_there = re.compile(r"libQt6|libicu|ld-linux|lib(c|m|z|dl|rt|pthread|gcc_s|stdc\+\+)\.")
    assert {name for name in linked if not always_there.match(name)} <= set(system.needed("xcb"))
