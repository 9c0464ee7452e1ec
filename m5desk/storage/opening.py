"""Deciding whether a file is a sound database of ours, without changing it."""

from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from m5desk.base.files import system_cause
from m5desk.base.language import N_, tr
from m5desk.base.problems import Problem
from m5desk.storage import schema
from m5desk.storage.connection import DatabaseFile
from m5desk.storage.errors import DAMAGED, FOREIGN, StorageError, refusal

_NEWER = N_("the database was saved by a newer m5desk; install the latest version to open it")


def check_header(path: Path) -> None:
    """Refuse another program's file before SQLite sees it, since SQLite may tidy it up."""
    try:
        with path.open("rb") as file:
            header = file.read(72)
    except OSError as error:
        cause = tr("cannot be read: {cause}").format(cause=system_cause(error))
        raise StorageError(Problem(str(path), cause)) from error
    if header[:16] != b"SQLite format 3\0" or int.from_bytes(header[68:]) != schema.APPLICATION_ID:
        raise refusal(path, FOREIGN)


def checked_revision(file: DatabaseFile) -> str:
    """The revision of a sound database that this version can read or migrate."""
    try:
        with file.reading() as connection:
            revision = connection.exec_driver_sql("SELECT * FROM alembic_version").scalar()
            if revision not in schema.REVISIONS:
                raise refusal(file.path, _NEWER if revision else DAMAGED)
            if not _is_sound(connection, current=revision == schema.REVISIONS[-1]):
                raise refusal(file.path, DAMAGED)
    except (DBAPIError, UnicodeDecodeError) as error:
        # A table or column is missing, or SQLite quotes a garbled schema.
        raise refusal(file.path, DAMAGED) from error
    return str(revision)


def _is_sound(connection: Connection, current: bool) -> bool:
    if connection.exec_driver_sql("PRAGMA foreign_key_check").all():
        return False
    checks = ["PRAGMA quick_check"]
    if current:
        tables = schema.metadata.tables.values()
        for table in tables:
            connection.exec_driver_sql(f"SELECT {', '.join(table.c.keys())} FROM {table} LIMIT 0")
        # Runs are most of the file and have their own checksums; reading them would slow the start.
        checks = [f"PRAGMA quick_check({each})" for each in tables if each is not schema.run_parts]
    return all(connection.exec_driver_sql(check).scalars().all() == ["ok"] for check in checks)
