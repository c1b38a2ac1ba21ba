"""Reading and writing numbers, angles, coordinates, citations and lists as people type them."""
