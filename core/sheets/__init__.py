"""The sheet series: how they cut the land, and their numbers and names."""
