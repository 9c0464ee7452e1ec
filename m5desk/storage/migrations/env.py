"""Alembic's entry point. It runs within the transaction that `upgrade.migrate` has begun."""

from alembic import context

context.configure(connection=context.config.attributes["connection"], transactional_ddl=True)
context.run_migrations()
