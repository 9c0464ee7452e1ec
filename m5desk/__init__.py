"""m5desk: bio-economic simulation of fisheries."""
