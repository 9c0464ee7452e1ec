"""The dialogs that bring tables and assessments in."""
