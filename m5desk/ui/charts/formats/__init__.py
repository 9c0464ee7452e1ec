"""The vector formats that are written here, from a chart's shapes."""
