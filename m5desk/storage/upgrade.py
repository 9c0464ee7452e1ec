"""Bringing an older database up to date, after a backup. Only this module needs Alembic."""

import sqlite3
import time
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config

from m5desk.base.files import whole_file
from m5desk.storage.connection import DatabaseFile

MIGRATIONS = Path(__file__).with_name("migrations")


def back_up_and_migrate(path: Path, revision: str) -> Path:
    """Copy the database beside itself, migrate it, and return the copy's path."""
    moment = time.strftime("%Y%m%d-%H%M%S")
    backup = path.with_name(f"{path.stem}.backup-{revision}-{moment}{path.suffix}")
    with (
        closing(DatabaseFile(path)) as file,
        whole_file(backup) as scratch,
        closing(sqlite3.connect(scratch)) as copy,
        file.reading() as connection,
    ):
        # The read takes the lock, or says that it cannot: `backup` itself would wait for ever.
        connection.exec_driver_sql("SELECT * FROM alembic_version").all()
        connection.connection.backup(copy)
    migrate(path)
    return backup


def migrate(path: Path) -> None:
    """Apply every missing migration in one transaction."""
    # SQLite alters a table by copying and dropping it; with foreign keys on, its children would go.
    with closing(DatabaseFile(path, foreign_keys=False)) as file, file.writing() as connection:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        command.upgrade(config, "head")
