"""Tables and assessment files in; tables and reports out."""
