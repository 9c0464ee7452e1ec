"""The parts of the main window, and its own dialogs."""
