"""One connection to one SQLite file, shared by threads a transaction at a time."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from sqlalchemy import Connection, StaticPool, create_engine
from sqlalchemy.exc import DBAPIError

from m5desk.base.language import N_
from m5desk.storage.errors import explained, refusal

LOCK_WAIT_SECONDS = 3.0


def local_time(seconds: float) -> datetime:
    """A stored time. A damaged one reads as 1970, so that its row can still be listed."""
    try:
        return datetime.fromtimestamp(seconds, UTC).astimezone()
    except (OverflowError, OSError, TypeError, ValueError):
        return datetime.fromtimestamp(0, UTC)


class DatabaseFile:
    """An existing SQLite file.

    It keeps SQLite's rollback journal: the database stays one file that can be copied, and works
    on network drives and in read-only folders, none of which holds for write-ahead logging.
    """

    def __init__(self, path: Path, *, foreign_keys: bool = True) -> None:
        self.path = path
        self._foreign_keys = foreign_keys
        self._lock = threading.Lock()
        self._closed = False
        self._engine = create_engine("sqlite://", creator=self._connect, poolclass=StaticPool)

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.path, timeout=LOCK_WAIT_SECONDS, isolation_level=None, check_same_thread=False
        )
        connection.text_factory = partial(str, encoding="utf-8", errors="replace")
        try:
            connection.execute(f"PRAGMA foreign_keys = {int(self._foreign_keys)}")
            connection.execute("PRAGMA trusted_schema = OFF")
            # Some builds overwrite whatever is deleted, which makes dropping a run slow.
            connection.execute("PRAGMA secure_delete = OFF")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    def reading(self) -> AbstractContextManager[Connection]:
        return self._transaction("BEGIN")

    def writing(self) -> AbstractContextManager[Connection]:
        """All or nothing; no other window writes between its reads and its writes."""
        return self._transaction("BEGIN IMMEDIATE")

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[Connection]:
        with self.outside_transaction() as connection:
            connection.exec_driver_sql(begin)
            try:
                yield connection
                connection.commit()
            except BaseException:
                # A commit refused for a lock leaves SQLite's own transaction open.
                connection.connection.rollback()
                raise

    @contextmanager
    def outside_transaction(self) -> Iterator[Connection]:
        """For the few statements that SQLite refuses within a transaction."""
        with self._lock:
            if self._closed:
                raise refusal(self.path, N_("the database has been closed"))
            try:
                with self._engine.connect() as connection:
                    yield connection
            except (DBAPIError, sqlite3.Error) as error:
                if plain := explained(self.path, getattr(error, "orig", error)):
                    raise plain from error
                raise

    def shrink(self) -> None:
        """Give the space of what was deleted back to the disk."""
        with self.outside_transaction() as connection:
            # As a script, since `execute` takes one step, which frees one page.
            connection.connection.executescript("PRAGMA incremental_vacuum")

    def close(self) -> None:
        with self._lock:
            self._closed = True
            self._engine.dispose()
