"""What a window needs from a Linux system, checked before Qt can abort for want of it.

The installer loads this file on its own, so it imports the standard library only.
"""

import ctypes
import os
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path

# A library: its package for apt, and for pacman. dnf and zypper install by library name.
_ALWAYS = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libX11.so.6": ("libx11-6", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype2"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
    "libzstd.so.1": ("libzstd1", "zstd"),
}
_X11 = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libxcb.so.1": ("libxcb1", "libxcb"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}
_WAYLAND = {
    "libwayland-client.so.0": ("libwayland-client0", "wayland"),
    "libwayland-cursor.so.0": ("libwayland-cursor0", "wayland"),
}
_LIBRARIES = _ALWAYS | _X11 | _WAYLAND
FONT = "a font"
# A package manager: how it installs, and its package with a font.
_MANAGERS = {
    "apt-get": (("install", "-y"), "fonts-dejavu-core"),
    "dnf": (("install", "-y"), "dejavu-sans-fonts"),
    "zypper": (("install", "-y"), "dejavu-fonts"),
    "pacman": (("-S", "--needed", "--noconfirm"), "ttf-dejavu"),
}


def qt_platform() -> str:
    """The platform plug-in that Qt will try first on Linux: "xcb", "wayland", "offscreen"…"""
    named = os.environ.get("QT_QPA_PLATFORM", "").split(";")[0].split(":")[0]
    return named or ("wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb")


def needed(platform: str) -> list[str]:
    """The libraries that Qt loads on a platform, and `FONT`."""
    own = _X11 if platform == "xcb" else _WAYLAND if platform.startswith("wayland") else {}
    return [*_ALWAYS, *own, FONT]


def missing(platform: str | None = None) -> list[str]:
    """What this system lacks of `needed`; nothing on Windows and macOS."""
    if sys.platform != "linux":
        return []
    wanted = needed(platform or qt_platform())
    return [each for each in wanted if not (_has_font() if each == FONT else _loads(each))]


def packages(lacking: Iterable[str], manager: str = "apt-get") -> list[str]:
    def package(name: str) -> str:
        if name == FONT:
            return _MANAGERS[manager][1]
        apt, pacman = _LIBRARIES[name]
        return {"apt-get": apt, "pacman": pacman}.get(manager, f"{name}()(64bit)")

    return sorted(set(map(package, lacking)))


def install_command(lacking: Iterable[str]) -> list[str] | None:
    """The command, to be run as root, that installs them; None with no known package manager."""
    for manager, (arguments, _) in _MANAGERS.items():
        if shutil.which(manager):
            return [manager, *arguments, *packages(lacking, manager)]
    return None


def advice(lacking: list[str]) -> str:
    import shlex

    text = f"The window needs what this system lacks: {', '.join(lacking)}."
    if command := install_command(lacking):
        return f"{text}\nInstall it with:\n\n    sudo {shlex.join(command)}"
    return f"{text}\nInstall it with your system's package manager."


def window_obstacle() -> str | None:
    """Why no window can open here and what to do about it, or None if one can."""
    if sys.platform != "linux":
        return None
    platform, display = qt_platform(), os.environ.get("DISPLAY", "")
    if lacking := missing(platform):
        return advice(lacking)
    if platform != "xcb" or (display and _answers(display)):
        return None
    cause = f'the display "{display}" does not answer' if display else "DISPLAY is not set"
    return (
        f"There is no screen to open the window on: {cause}.\n"
        "Start m5desk from a desktop, or log in with `ssh -X`. To simulate without a window:\n\n"
        "    m5desk run SCENARIO.json --out results.csv"
    )


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_font() -> bool:
    folders = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")
    if any(next(Path(each).expanduser().rglob("*.[ot]t[fc]"), None) for each in folders):
        return True
    if not _loads("libfontconfig.so.1"):
        return False
    # Fonts may live elsewhere. Asking fontconfig is slower, so it comes last.
    fontconfig = ctypes.CDLL("libfontconfig.so.1")
    fontconfig.FcConfigGetFonts.restype = ctypes.POINTER(ctypes.c_int)
    fonts = fontconfig.FcConfigGetFonts(None, 0)
    return bool(fonts and fonts[0])


def _answers(display: str) -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a server whose last client leaves starts afresh, and would then turn Qt away.
    connection = xcb.xcb_connect(os.fsencode(display), None)
    return not xcb.xcb_connection_has_error(ctypes.c_void_p(connection))
