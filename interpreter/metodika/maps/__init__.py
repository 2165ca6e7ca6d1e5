"""Fields on a grid, curves against distance, the F-N curve and rankings, as numbers."""
