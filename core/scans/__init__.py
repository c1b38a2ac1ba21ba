"""Scanned sheets: reading them, finding their neatline, fitting and warping them."""
