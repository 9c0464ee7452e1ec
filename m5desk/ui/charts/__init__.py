"""Every plot in the program: its description, its drawing, its export and its windows."""
