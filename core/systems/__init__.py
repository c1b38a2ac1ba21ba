"""The named coordinate systems, their CRS definitions, and the datum shift."""
