"""The one table reader: file or text, to sheets, to blocks, to columns, to values."""
