"""Setting m5desk up from a checkout, and building its bundles and installers."""
