"""What every layer shares: problems, language, tasks, records, tables and paths."""
