import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.script import ScriptDirectory

from m5desk.scenario.model import Scenario
from m5desk.storage import schema, upgrade
from m5desk.storage.database import Database

NEXT_MIGRATION = """
from alembic import op
from sqlalchemy import Column, Text

revision, down_revision = "next", "{current}"

def upgrade():
    with op.batch_alter_table("scenarios", recreate="always") as table:
        table.add_column(Column("colour", Text))
    {last_line}
"""


def tables_of(path):
    with closing(sqlite3.connect(path)) as raw:
        tables = raw.execute("SELECT name, sql FROM sqlite_master WHERE type = 'table'").fetchall()
        return {
            name: (
                raw.execute(f"PRAGMA table_info({name})").fetchall(),
                raw.execute(f"PRAGMA foreign_key_list({name})").fetchall(),
                "AUTOINCREMENT" in sql,
            )
            for name, sql in tables
        }


@pytest.fixture
def next_version(database, tmp_path, monkeypatch):
    """Makes the program one migration newer than `database`, which holds a scenario."""

    def install(last_line=""):
        database.scenarios.add(Scenario(name="Kept"))
        database.close()
        folder = shutil.copytree(upgrade.MIGRATIONS, tmp_path / "100% migrations")
        text = NEXT_MIGRATION.format(current=schema.REVISIONS[-1], last_line=last_line)
        (folder / "versions" / "next.py").write_text(text, encoding="utf-8")
        monkeypatch.setattr(upgrade, "MIGRATIONS", folder)
        monkeypatch.setattr(schema, "REVISIONS", (*schema.REVISIONS, "next"))

    return install


def test_the_list_of_revisions_is_that_of_the_migrations():
    scripts = ScriptDirectory(upgrade.MIGRATIONS).walk_revisions()
    assert tuple(script.revision for script in scripts)[::-1] == schema.REVISIONS


def test_the_migrations_make_the_schema_of_a_new_database(database, tmp_path):
    migrated = tmp_path / "migrated.m5db"
    migrated.touch()
    upgrade.migrate(migrated)
    assert tables_of(migrated) == tables_of(database.path)


def test_an_older_database_is_backed_up_and_then_migrated(database, next_version):
    next_version()
    before = tables_of(database.path)
    with closing(Database.open(database.path)) as migrated:
        assert migrated.scenarios.load(1).scenario.name == "Kept"
    assert tables_of(database.path)["scenarios"][0][-1][1] == "colour"
    assert tables_of(migrated.backup) == before
    with closing(Database.open(database.path)) as again:
        assert again.backup is None
    with closing(Database.open(migrated.backup)) as backup:
        assert backup.scenarios.load(1).scenario.name == "Kept"


def test_a_migration_that_fails_changes_nothing(database, next_version):
    next_version("raise RuntimeError('half-way')")
    before = database.path.read_bytes()
    with pytest.raises(RuntimeError, match="half-way"):
        Database.open(database.path)
    assert database.path.read_bytes() == before
    assert len(list(database.path.parent.glob("work.backup-*.m5db"))) == 1
