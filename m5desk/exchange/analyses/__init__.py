"""Tables into the inputs of the three analyses, and their worked examples."""
