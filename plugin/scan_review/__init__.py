"""The dialog in which a person reviews and corrects the corners of a scan."""
