"""Where the shipped files and the user's own data live."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def shipped(*parts: str) -> Path:
    """A path below `resources`, `templates` or `docs`, in a checkout, a wheel or a bundle."""
    packed = _PACKAGE / "_shipped"
    return (packed if packed.is_dir() else _PACKAGE.parent).joinpath(*parts)


def home() -> Path:
    """The folder of the database, the settings and the log. It may not exist yet."""
    if moved := os.environ.get("M5DESK_HOME"):
        return Path(moved).expanduser()
    import platformdirs

    return platformdirs.user_data_path("m5desk", appauthor=False)
