"""Stock assessments in: their files, to a stock, to a scenario."""
